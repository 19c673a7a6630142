<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
    <path android:pathData="M16,2h16q14,0 14,14v16q0,14 -14,14H16Q2,46 2,32V16Q2,2 16,2z"
        android:fillColor="@android:color/accent_light" />
    <path android:pathData="M19,12v12M19,34v2M29,12v2M29,24v12M12,19h2M24,19h12M12,29h12M34,29h2"
        android:strokeColor="#FFF"
        android:strokeWidth="4"
        android:strokeLineCap="round" />
</vector>
