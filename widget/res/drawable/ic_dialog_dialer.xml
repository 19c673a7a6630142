<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M6,4.5v1M12,4.5v1M18,4.5v1M6,9.5v1M12,9.5v1M18,9.5v1M6,14.5v1M12,14.5v1M18,14.5v1M12,19.5v1"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
