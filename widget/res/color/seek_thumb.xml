<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false" android:color="@android:color/darker_gray" />
    <item android:color="?android:attr/colorControlActivated" />
</selector>
