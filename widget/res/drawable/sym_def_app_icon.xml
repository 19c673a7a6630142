<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
    <path android:pathData="M16,2h16q14,0 14,14v16q0,14 -14,14H16Q2,46 2,32V16Q2,2 16,2z"
        android:fillColor="@android:color/accent_light" />
    <path android:pathData="M16,16h3v3h-3zM29,16h3v3h-3zM16,29h3v3h-3zM29,29h3v3h-3z"
        android:strokeColor="#FFF"
        android:strokeWidth="7"
        android:strokeLineJoin="round" />
</vector>
