<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="@android:color/control_activated">
    <path android:pathData="M3,12a9,9 0 1 0 18,0a9,9 0 1 0 -18,0z"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path android:pathData="M8,12a4,4 0 1 0 8,0a4,4 0 1 0 -8,0z"
        android:fillColor="#FFF"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
