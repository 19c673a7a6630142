<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
    <path android:fillColor="#8FD0F5" android:pathData="M0,0 H48 V48 H0 Z" />
    <path android:fillColor="#FFE08A" android:pathData="M34,8 a6,6 0 1,0 0.01,0 Z" />
    <path android:fillColor="#4F7CAC" android:pathData="M0,40 L16,18 L30,36 L37,28 L48,40 V48 H0 Z" />
    <path android:fillColor="#4CAF7D" android:pathData="M0,41 Q14,33 26,41 T48,39 V48 H0 Z" />
</vector>
