<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@android:color/floating_light" />
    <stroke android:width="1dp" android:color="#33808080" />
    <corners android:radius="12dp" />
    <padding android:left="8dp" android:top="8dp" android:right="8dp" android:bottom="8dp" />
</shape>
