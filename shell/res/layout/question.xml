<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:background="@drawable/sheet">

    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical"
        android:padding="16dp">
        <TextView android:id="@+id/title" style="@style/Line" android:maxLines="4" android:padding="8dp" android:textSize="19sp" />
        <LinearLayout android:id="@+id/rows" android:layout_width="match_parent" android:layout_height="wrap_content"
            android:orientation="vertical" />
        <CheckBox android:id="@+id/always" android:layout_width="wrap_content" android:layout_height="wrap_content"
            android:layout_marginTop="8dp" android:text="@string/always" />
        <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginTop="8dp"
            android:gravity="end">
            <Button android:id="@+id/no" style="@style/TextButton" />
            <Button android:id="@+id/yes" style="@style/TextButton" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
