<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:background="@drawable/ramp">

    <TextView android:id="@+id/red" style="@style/Corner" android:layout_gravity="top|left"
        android:background="#ff0000" android:text="Red" />
    <TextView android:id="@+id/green" style="@style/Corner" android:layout_gravity="top|right"
        android:background="#00ff00" android:text="Green" />
    <TextView android:id="@+id/blue" style="@style/Corner" android:layout_gravity="bottom|left"
        android:background="#0000ff" android:text="Blue" android:textColor="#ffffff" />
    <TextView android:id="@+id/white" style="@style/Corner" android:layout_gravity="bottom|right"
        android:background="#ffffff" android:text="White" />

    <TextView android:id="@+id/status" android:layout_width="wrap_content" android:layout_height="wrap_content"
        android:layout_gravity="center" android:maxLines="2" android:textColor="#ffffff" android:textSize="22sp"
        android:text="Tap a corner, or type a line" />
</FrameLayout>
