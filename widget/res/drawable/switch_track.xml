<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@android:color/switch_track" />
    <corners android:radius="13dp" />
    <size android:width="46dp" android:height="26dp" />
</shape>
