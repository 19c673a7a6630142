<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true" android:color="?android:attr/colorBackground" />
    <item android:state_enabled="false" android:color="?android:attr/colorForeground" android:alpha="0.26" />
    <item android:color="?android:attr/colorForeground" android:alpha="0.7" />
</selector>
