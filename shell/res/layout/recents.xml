<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:background="@drawable/sheet">

    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical"
        android:padding="16dp">
        <LinearLayout android:layout_width="match_parent" android:layout_height="48dp" android:gravity="center_vertical">
            <TextView style="@style/Line" android:layout_width="0dp" android:layout_weight="1" android:textSize="18sp"
                android:text="@string/recents" />
            <Button android:id="@+id/clear" style="@style/TextButton" android:text="@string/clear_all" />
        </LinearLayout>
        <LinearLayout android:id="@+id/rows" android:layout_width="match_parent" android:layout_height="wrap_content"
            android:orientation="vertical" />
        <TextView android:id="@+id/empty" style="@style/Line.Faint" android:layout_gravity="center" android:padding="16dp"
            android:text="@string/no_recents" />
    </LinearLayout>
</ScrollView>
