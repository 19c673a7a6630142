<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M9.6,5.7 10.1,2.9 13.9,2.9 14.4,5.7 16.2,6.8 18.9,5.8 20.8,9.1 18.6,11 18.6,13 20.8,14.9 18.9,18.2 16.2,17.2 14.4,18.3 13.9,21.1 10.1,21.1 9.6,18.3 7.8,17.2 5.1,18.2 3.2,14.9 5.4,13 5.4,11 3.2,9.1 5.1,5.8 7.8,6.8zM9.5,12a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0z"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
