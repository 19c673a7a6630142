<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:color="?android:attr/colorForeground" android:alpha="0.56" />
</selector>
