<vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="24dp" android:height="24dp"
    android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M4.5,3.5h15A1.5,1.5 0,0 1,21 5v8.5a1.5,1.5 0,0 1,-1.5 1.5h-15A1.5,1.5 0,0 1,3 13.5V5a1.5,1.5 0,0 1,1.5 -1.5zM7,7.3h0.2M10.3,7.3h0.2M13.6,7.3h0.2M16.9,7.3h0.2M8.5,11.3h7M9,18.5l3,2.7l3,-2.7"
        android:strokeColor="#FFF" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
