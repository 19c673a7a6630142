<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M3.5,12a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0zM15,5.5a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0zM15,18.5a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0zM8.5,10.6l6.5,-3.7M8.5,13.4l6.5,3.7"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
