<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M10.3,5q1.7,-2.6 3.4,0l7.3,12.5q1.2,2.5 -1.5,2.5h-15q-2.7,0 -1.5,-2.5zM12,9.5v3.5M12,16.5h0.01"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
