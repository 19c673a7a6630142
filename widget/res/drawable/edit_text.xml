<inset xmlns:android="http://schemas.android.com/apk/res/android" android:inset="4dp">
    <shape>
        <stroke android:width="1dp" android:color="@android:color/field_outline" />
        <corners android:radius="8dp" />
        <padding android:left="12dp" android:top="8dp" android:right="12dp" android:bottom="8dp" />
    </shape>
</inset>
