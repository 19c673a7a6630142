<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M6,7h1.5l2,-3h5l2,3H18q3,0 3,3v7q0,3 -3,3H6q-3,0 -3,-3v-7q0,-3 3,-3zM8.8,13a3.2,3.2 0 1 0 6.4,0a3.2,3.2 0 1 0 -6.4,0z"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
