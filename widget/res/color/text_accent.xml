<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false"
        android:color="?android:attr/colorForeground"
        android:alpha="?android:attr/disabledAlpha" />
    <item android:color="?android:attr/colorButtonAccent" />
</selector>
