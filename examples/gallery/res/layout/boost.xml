<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:gravity="center"
    android:paddingHorizontal="24dp"
    android:paddingVertical="8dp">
    <ImageButton
        android:id="@+id/shorter"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:contentDescription="@string/shorter"
        android:src="@drawable/minus"
        android:tint="?android:attr/colorControlNormal"
        android:tintMode="src_in" />
    <TextView
        android:id="@+id/minutes"
        style="@style/Figure"
        android:gravity="center"
        android:minWidth="104dp" />
    <ImageButton
        android:id="@+id/longer"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:contentDescription="@string/longer"
        android:src="@android:drawable/ic_menu_add" />
</LinearLayout>
