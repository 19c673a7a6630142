<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/ink" android:strokeWidth="2" android:strokeLineCap="round"
        android:strokeLineJoin="round" android:pathData="M4,10 H7 L12,6 V18 L7,14 H4 Z M15.5,9.5 Q17.5,12 15.5,14.5 M18,7 Q22,12 18,17" />
</vector>
