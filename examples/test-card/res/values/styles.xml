<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Corner">
        <item name="android:layout_width">96dp</item>
        <item name="android:layout_height">64dp</item>
        <item name="android:gravity">center</item>
        <item name="android:textColor">#000000</item>
        <item name="android:textSize">18sp</item>
    </style>
</resources>
