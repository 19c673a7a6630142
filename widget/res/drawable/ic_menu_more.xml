<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M11,5a1,1 0 1 0 2,0a1,1 0 1 0 -2,0zM11,12a1,1 0 1 0 2,0a1,1 0 1 0 -2,0zM11,19a1,1 0 1 0 2,0a1,1 0 1 0 -2,0z"
        android:fillColor="#FFF"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
