<?xml version="1.0" encoding="utf-8"?>
<!-- The fonts are named so that the page shows on any machine. Without them, installed ones are found. -->
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/scripts" />
        <TextView style="@style/Script" android:text="@string/in_latin" />
        <TextView style="@style/Script" android:fontFamily="@font/arabic" android:text="@string/in_arabic" />
        <TextView style="@style/Script" android:fontFamily="@font/hebrew" android:text="@string/in_hebrew" />
        <TextView style="@style/Script" android:fontFamily="@font/hindi" android:text="@string/in_hindi" />
        <TextView style="@style/Script" android:fontFamily="@font/thai" android:text="@string/in_thai" />
        <TextView style="@style/Script" android:fontFamily="@font/chinese" android:text="@string/in_chinese" />
        <TextView style="@style/Script" android:fontFamily="@font/emoji" android:text="@string/in_emoji" />
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/Script" android:textSize="16sp" android:text="@string/with_spans" />
    </LinearLayout>
</LinearLayout>
