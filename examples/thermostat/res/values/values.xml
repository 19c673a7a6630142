<resources>
    <string name="app_name">Thermostat</string>
    <string name="heat">Heat</string>
    <string name="cool">Cool</string>
    <string name="off">Off</string>
    <string name="heating">Heating to</string>
    <string name="cooling">Cooling to</string>
    <string name="holding">Holding at</string>
    <string name="switched_off">Switched off</string>
    <string name="warmer">Warmer</string>
    <string name="cooler">Cooler</string>
    <string name="fan">Fan</string>
    <string name="eco">Save energy at night</string>
    <string name="humidity">Humidity</string>
    <string name="night_starts">Night starts</string>
    <string-array name="rooms">
        <item>Living room</item>
        <item>Kitchen</item>
        <item>Bedroom</item>
        <item>Bathroom</item>
        <item>Study</item>
    </string-array>

    <color name="night">#0D1117</color>
    <color name="panel">#181E27</color>
    <color name="track">#262E3A</color>
    <color name="warm">#FF9F5A</color>
    <color name="hot">#FF5F6D</color>
    <color name="cold">#5AB8FF</color>

    <style name="AppTheme" parent="android:Theme.Material.NoActionBar">
        <item name="android:colorAccent">@color/warm</item>
        <item name="android:colorBackground">@color/night</item>
    </style>

    <style name="Panel">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_margin">5dp</item>
        <item name="android:background">@drawable/panel</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:orientation">vertical</item>
        <item name="android:paddingHorizontal">16dp</item>
    </style>

    <style name="Label">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:singleLine">true</item>
    </style>

    <style name="Label.Figure">
        <item name="android:textColor">?android:attr/textColorPrimary</item>
        <item name="android:textSize">24sp</item>
    </style>

    <style name="Mode">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">44dp</item>
        <item name="android:layout_weight">1</item>
        <item name="android:background">@drawable/mode</item>
        <item name="android:button">@null</item>
        <item name="android:fontFamily">sans-serif-medium</item>
        <item name="android:gravity">center</item>
        <item name="android:textColor">@color/mode_text</item>
    </style>

    <style name="Round">
        <item name="android:layout_width">56dp</item>
        <item name="android:layout_height">56dp</item>
        <item name="android:layout_marginHorizontal">10dp</item>
        <item name="android:background">@drawable/round</item>
        <item name="android:padding">0dp</item>
    </style>
</resources>
