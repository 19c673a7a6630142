<inset xmlns:android="http://schemas.android.com/apk/res/android" android:inset="8dp">
    <shape>
        <solid android:color="?android:attr/colorBackgroundFloating" />
        <stroke android:width="1dp" android:color="@android:color/divider" />
        <corners android:radius="?android:attr/dialogCornerRadius" />
    </shape>
</inset>
