<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="56dp" android:height="56dp" android:viewportWidth="56" android:viewportHeight="56">
    <path android:fillColor="#1e6fd9" android:pathData="M0,28 a28,28 0 1,0 56,0 a28,28 0 1,0 -56,0" />
    <path android:strokeColor="#ffffff" android:strokeWidth="4" android:strokeLineCap="round"
        android:pathData="M28,17 V39 M17,28 H39" />
</vector>
