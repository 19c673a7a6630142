<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <stroke android:width="1dp" android:color="@color/outline" />
    <corners android:radius="16dp" />
</shape>
