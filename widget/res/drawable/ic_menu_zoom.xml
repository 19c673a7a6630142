<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M4,10.5a6.5,6.5 0 1 0 13,0a6.5,6.5 0 1 0 -13,0zM15.5,15.5L20,20M8,10.5h5M10.5,8v5"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
