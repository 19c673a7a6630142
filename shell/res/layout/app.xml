<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="center_horizontal"
    android:background="?android:attr/selectableItemBackground" android:orientation="vertical"
    android:paddingHorizontal="4dp" android:paddingVertical="12dp">

    <ImageView android:id="@+id/icon" android:layout_width="56dp" android:layout_height="56dp" />
    <TextView android:id="@+id/label" style="@style/Line" android:layout_marginTop="8dp" android:textSize="14sp" />
</LinearLayout>
