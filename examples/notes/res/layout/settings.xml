<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <LinearLayout style="@style/Bar">
        <ImageButton
            android:id="@+id/back"
            style="@style/Icon"
            android:contentDescription="@string/back"
            android:src="@drawable/back" />
        <TextView style="@style/Heading" android:text="@string/settings" />
    </LinearLayout>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:background="@drawable/card"
        android:orientation="vertical">
        <Switch android:id="@+id/dark" style="@style/Setting" android:text="@string/dark" />
        <Switch android:id="@+id/large" style="@style/Setting" android:text="@string/large" />
    </LinearLayout>

    <LinearLayout
        style="@style/Bar"
        android:layout_marginTop="12dp"
        android:background="@drawable/card"
        android:paddingHorizontal="20dp">
        <TextView
            android:id="@+id/status"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:freezesText="true"
            android:text="@string/export_hint"
            android:textColor="?android:attr/textColorPrimary"
            android:textSize="17sp" />
        <Button
            android:id="@+id/export"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="@string/export" />
    </LinearLayout>
</LinearLayout>
