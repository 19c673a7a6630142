<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true" android:color="@color/night" />
    <item android:color="?android:attr/textColorSecondary" />
</selector>
