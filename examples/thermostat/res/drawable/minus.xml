<vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="24dp" android:height="24dp"
    android:viewportWidth="24" android:viewportHeight="24" android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M5,12h14" android:strokeColor="#FFF" android:strokeLineCap="round" android:strokeWidth="2"
        />
</vector>
