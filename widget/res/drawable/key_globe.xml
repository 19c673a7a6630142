<vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="24dp" android:height="24dp"
    android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M12,3a9,9 0,1 1,0 18a9,9 0,1 1,0 -18zM12,3c-5,5 -5,13 0,18c5,-5 5,-13 0,-18M3,12h18"
        android:strokeColor="#FFF" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
