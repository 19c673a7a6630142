<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="28dp" android:background="@color/bar"
    android:gravity="center_vertical" android:paddingStart="14dp" android:paddingEnd="10dp">

    <TextClock style="@style/Line" android:textSize="14sp" />
    <LinearLayout android:id="@+id/icons" android:layout_width="0dp" android:layout_height="match_parent"
        android:layout_weight="1" android:gravity="center_vertical" android:paddingStart="8dp" />
    <ImageView android:layout_width="18dp" android:layout_height="18dp" android:src="@drawable/volume" />
</LinearLayout>
