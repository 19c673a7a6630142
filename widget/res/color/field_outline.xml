<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="?android:attr/colorForeground" android:alpha="0.13" />
    <item android:state_focused="true" android:color="?android:attr/colorControlActivated" />
    <item android:color="?android:attr/colorForeground" android:alpha="0.4" />
</selector>
