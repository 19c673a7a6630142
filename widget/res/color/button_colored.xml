<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="?android:attr/colorForeground" android:alpha="0.07" />
    <item android:color="?android:attr/colorButtonAccent" />
</selector>
