<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M3,12a9,9 0 1 0 18,0a9,9 0 1 0 -18,0zM9.5,9.5c0.3,-3 5,-2.8 5,0.2c0,1.8 -2.5,1.8 -2.5,3.6M12,16.7h0.01"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
