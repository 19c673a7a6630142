<vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="20dp" android:height="20dp"
    android:viewportWidth="20" android:viewportHeight="20">
    <path android:fillColor="?android:attr/colorError" android:fillType="evenOdd"
        android:pathData="M10,1a9,9 0,1 1,0 18a9,9 0,1 1,0 -18zM9,5h2v6.5h-2zM9,13h2v2h-2z" />
</vector>
