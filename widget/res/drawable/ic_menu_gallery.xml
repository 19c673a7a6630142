<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M6,4h12q3,0 3,3v10q0,3 -3,3h-12q-3,0 -3,-3v-10q0,-3 3,-3zM3,16l5,-5l6,6l3,-3l4,3M16,9h0.01"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
