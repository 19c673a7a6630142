<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="?android:attr/colorForeground" android:alpha="0.07" />
    <item android:state_pressed="true" android:color="?android:attr/colorAccent" android:alpha="0.46" />
    <item android:state_hovered="true" android:color="?android:attr/colorAccent" android:alpha="0.28" />
    <item android:color="?android:attr/colorButtonNormal" />
</selector>
