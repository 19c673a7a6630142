<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal">
    <path android:pathData="M6,4h2.5l2,4.5l-2,2q1.7,3.3 5,5l2,-2l4.5,2V18q0,2 -2.5,2C10.5,19.5 4.5,13.5 4,6.5Q4,4 6,4z"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
