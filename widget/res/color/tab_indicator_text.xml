<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_selected="true" android:color="?android:attr/colorAccent" />
    <item android:color="?android:attr/colorForeground" android:alpha="0.74" />
</selector>
