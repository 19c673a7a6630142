<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Gauges</string>
    <string name="hint">Drag a needle, or choose a gauge with Tab and press Left or Right</string>
    <string name="reading">%1$s is now %2$.0f</string>

    <declare-styleable name="Gauge">
        <attr name="maximum" format="float" />
        <attr name="reading" format="float" />
        <attr name="unit" format="string" />
    </declare-styleable>
    <declare-styleable name="Tiles">
        <attr name="gap" format="dimension" />
    </declare-styleable>

    <style name="AppTheme" parent="@android:style/Theme.Material" />
    <style name="Dial">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:background">@drawable/tile</item>
        <item name="android:padding">16dp</item>
    </style>
</resources>
