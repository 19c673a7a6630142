<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginTop="8dp"
    android:background="@drawable/card" android:foreground="?android:attr/selectableItemBackground" android:gravity="center_vertical"
    android:minHeight="60dp" android:paddingStart="12dp" android:paddingEnd="4dp" android:paddingVertical="8dp">

    <ImageView android:id="@+id/icon" android:layout_width="36dp" android:layout_height="36dp" />
    <LinearLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
        android:orientation="vertical" android:paddingHorizontal="12dp">
        <TextView android:id="@+id/title" style="@style/Line" />
        <TextView android:id="@+id/text" style="@style/Line.Faint" android:maxLines="2" />
    </LinearLayout>
    <ImageButton android:id="@+id/close" style="@style/IconButton" android:contentDescription="@string/close"
        android:src="@drawable/close" />
</LinearLayout>
