<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="@android:color/transparent" />
    <item android:state_pressed="true" android:color="?android:attr/colorForeground" android:alpha="0.4" />
    <item android:state_hovered="true" android:color="?android:attr/colorForeground" android:alpha="0.16" />
    <item android:color="@android:color/transparent" />
</selector>
