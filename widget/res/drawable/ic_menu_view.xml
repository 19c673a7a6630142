<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M2.5,12C7,3.5 17,3.5 21.5,12C17,20.5 7,20.5 2.5,12zM9.5,12a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0z"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
