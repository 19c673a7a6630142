<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <gradient android:angle="0" android:startColor="#2456D6" android:endColor="#8A3FD8" />
    <corners android:radius="20dp" />
</shape>
