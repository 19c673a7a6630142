<?xml version="1.0" encoding="utf-8"?>
<View xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="0dp"
    android:layout_height="0dp"
    android:layout_marginHorizontal="3dp"
    android:layout_weight="1"
    android:background="@drawable/bar" />
