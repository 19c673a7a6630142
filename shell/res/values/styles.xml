<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="bar">#101218</color>
    <color name="sheet">#1e222b</color>
    <color name="card">#2c313d</color>
    <color name="ink">#f1f3f8</color>
    <color name="scrim">#99000000</color>

    <style name="Shell" parent="@android:style/Theme.Material.NoActionBar">
        <item name="android:colorAccent">#8ab4f8</item>
    </style>

    <style name="Shell.Home">
        <item name="android:windowBackground">@android:color/transparent</item>
        <item name="android:windowShowWallpaper">true</item>
    </style>

    <style name="Line">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:ellipsize">end</item>
        <item name="android:maxLines">1</item>
        <item name="android:textColor">@color/ink</item>
        <item name="android:textSize">15sp</item>
    </style>

    <style name="Line.Faint">
        <item name="android:textColor">#b3f1f3f8</item>
        <item name="android:textSize">13sp</item>
    </style>

    <style name="IconButton">
        <item name="android:layout_width">44dp</item>
        <item name="android:layout_height">44dp</item>
        <item name="android:background">?android:attr/selectableItemBackgroundBorderless</item>
        <item name="android:scaleType">center</item>
        <item name="android:tint">@color/ink</item>
    </style>

    <style name="IconButton.Navigation">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_weight">1</item>
        <item name="android:focusable">false</item>
    </style>

    <style name="TextButton" parent="@android:style/Widget.Material.Button.Borderless.Colored">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
    </style>
</resources>
