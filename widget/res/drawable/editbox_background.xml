<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@android:color/floating_light" />
    <stroke android:width="1dp" android:color="@android:color/darker_gray" />
    <corners android:radius="8dp" />
    <padding android:left="12dp" android:top="8dp" android:right="12dp" android:bottom="8dp" />
</shape>
