<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M4,7h8M18,7h2M4,17h2M12,17h8M12,7a3,3 0 1 0 6,0a3,3 0 1 0 -6,0zM6,17a3,3 0 1 0 6,0a3,3 0 1 0 -6,0z"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
