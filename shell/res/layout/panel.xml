<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:background="@drawable/sheet">

    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical"
        android:padding="16dp">
        <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="center_vertical">
            <TextClock style="@style/Line" android:layout_width="0dp" android:layout_weight="1" android:textSize="18sp"
                android:format12Hour="EEEE, d MMMM" android:format24Hour="EEEE, d MMMM" />
            <ImageButton android:id="@+id/lock" style="@style/IconButton" android:contentDescription="@string/lock"
                android:src="@drawable/lock" />
        </LinearLayout>
        <LinearLayout android:id="@+id/volume_row" android:layout_width="match_parent" android:layout_height="44dp"
            android:gravity="center_vertical">
            <ImageView android:layout_width="24dp" android:layout_height="24dp" android:src="@drawable/volume" />
            <SeekBar android:id="@+id/volume" android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
                android:contentDescription="@string/volume" android:max="15" />
        </LinearLayout>
        <LinearLayout android:id="@+id/brightness_row" android:layout_width="match_parent" android:layout_height="44dp"
            android:gravity="center_vertical">
            <ImageView android:layout_width="24dp" android:layout_height="24dp" android:src="@drawable/brightness" />
            <SeekBar android:id="@+id/brightness" android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
                android:contentDescription="@string/brightness" />
        </LinearLayout>
        <LinearLayout android:id="@+id/rows" android:layout_width="match_parent" android:layout_height="wrap_content"
            android:orientation="vertical" />
        <TextView android:id="@+id/empty" style="@style/Line.Faint" android:layout_gravity="center" android:padding="16dp"
            android:text="@string/no_notifications" />
    </LinearLayout>
</ScrollView>
