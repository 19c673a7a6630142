<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="44dp" android:background="@color/bar">

    <LinearLayout android:id="@+id/buttons" android:layout_width="match_parent" android:layout_height="match_parent" android:gravity="center" android:weightSum="4">
        <ImageButton android:id="@+id/back" style="@style/IconButton.Navigation"
            android:contentDescription="@string/back" android:src="@drawable/back" />
        <ImageButton android:id="@+id/home" style="@style/IconButton.Navigation"
            android:contentDescription="@string/home" android:src="@drawable/home" />
        <ImageButton android:id="@+id/recents" style="@style/IconButton.Navigation"
            android:contentDescription="@string/recents" android:src="@drawable/recents" />
    </LinearLayout>
</FrameLayout>
