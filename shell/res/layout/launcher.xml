<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent">

    <GridView android:id="@+id/apps" android:layout_width="match_parent" android:layout_height="match_parent" android:clipToPadding="false"
        android:columnWidth="104dp" android:numColumns="auto_fit" android:padding="16dp" android:stretchMode="columnWidth" />
    <TextView android:id="@+id/empty" style="@style/Line" android:layout_gravity="center" android:gravity="center"
        android:maxLines="4" android:text="@string/no_apps" />
</FrameLayout>
