<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="?android:attr/colorBackgroundFloating" />
    <corners android:radius="?android:attr/dialogCornerRadius" />
</shape>
