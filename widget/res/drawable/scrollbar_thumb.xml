<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@android:color/scrollbar" />
    <corners android:radius="2dp" />
    <size android:width="4dp" android:height="4dp" />
</shape>
