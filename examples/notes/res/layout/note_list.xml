<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout style="@style/Page">
        <LinearLayout style="@style/Bar">
            <TextView style="@style/Heading" android:text="@string/app_name" />
            <TextView
                android:id="@+id/status"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginEnd="8dp" />
            <ImageButton
                android:id="@+id/settings"
                style="@style/Icon"
                android:contentDescription="@string/settings"
                android:src="@android:drawable/ic_menu_preferences" />
        </LinearLayout>

        <ListView
            android:id="@+id/list"
            android:layout_width="match_parent"
            android:layout_height="match_parent"
            android:clipToPadding="false"
            android:divider="@android:color/transparent"
            android:dividerHeight="10dp"
            android:listSelector="@android:color/transparent"
            android:paddingBottom="104dp" />
    </LinearLayout>

    <TextView
        android:id="@+id/empty"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_gravity="center"
        android:gravity="center"
        android:lineSpacingExtra="6dp"
        android:text="@string/no_notes"
        android:textSize="18sp" />

    <ImageButton
        android:id="@+id/add"
        android:layout_width="64dp"
        android:layout_height="64dp"
        android:layout_gravity="bottom|end"
        android:layout_margin="28dp"
        android:background="@drawable/round_button"
        android:contentDescription="@string/new_note"
        android:elevation="6dp"
        android:src="@android:drawable/ic_menu_add"
        android:tint="@color/on_accent" />
</FrameLayout>
