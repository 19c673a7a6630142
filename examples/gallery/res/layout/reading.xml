<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="56dp"
    android:baselineAligned="false"
    android:gravity="center_vertical"
    android:paddingHorizontal="8dp">
    <TextView
        android:id="@+id/name"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:drawableStart="@android:drawable/ic_menu_mylocation"
        android:drawablePadding="16dp"
        android:drawableTint="?android:attr/colorAccent"
        android:gravity="center_vertical"
        android:singleLine="true"
        android:textAlignment="viewStart"
        android:textAppearance="?android:attr/textAppearanceListItem" />
    <TextView android:id="@+id/value" style="@style/Figure" android:textSize="18sp" />
</LinearLayout>
