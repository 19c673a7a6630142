<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M8,10h8q3,0 3,3v5q0,3 -3,3h-8q-3,0 -3,-3v-5q0,-3 3,-3zM12,14.5v2M8,10V7a4,4 0 0 1 7.5,-2"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
