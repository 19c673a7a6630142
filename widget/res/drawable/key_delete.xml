<vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="24dp" android:height="24dp"
    android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M8.5,5H20a1.5,1.5 0,0 1,1.5 1.5v11A1.5,1.5 0,0 1,20 19H8.5L2.5,12zM11.5,9l6,6M17.5,9l-6,6"
        android:strokeColor="#FFF" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
