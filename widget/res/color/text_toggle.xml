<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="?android:attr/colorForeground" android:alpha="?android:attr/disabledAlpha" />
    <item android:state_checked="true" android:color="?android:attr/colorForegroundInverse" />
    <item android:color="?android:attr/colorForeground" />
</selector>
