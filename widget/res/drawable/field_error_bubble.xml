<inset xmlns:android="http://schemas.android.com/apk/res/android" android:insetLeft="4dp" android:insetRight="4dp">
    <shape>
        <solid android:color="?android:attr/colorError" />
        <corners android:radius="8dp" />
        <padding android:left="12dp" android:top="6dp" android:right="12dp" android:bottom="6dp" />
    </shape>
</inset>
