<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="?android:attr/colorBackgroundFloating" />
    <stroke android:width="1dp" android:color="@android:color/divider" />
    <corners android:radius="12dp" />
</shape>
