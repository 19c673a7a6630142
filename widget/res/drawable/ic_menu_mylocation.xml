<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M5,12a7,7 0 1 0 14,0a7,7 0 1 0 -14,0zM12,2v3M12,19v3M2,12h3M19,12h3"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path android:pathData="M10.5,12a1.5,1.5 0 1 0 3,0a1.5,1.5 0 1 0 -3,0z"
        android:fillColor="#FFF"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
