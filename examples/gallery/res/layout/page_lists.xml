<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card" android:layout_height="match_parent">
        <TextView style="@style/CardTitle" android:text="@string/many_rows" />
        <ListView
            android:id="@+id/readings"
            android:layout_width="match_parent"
            android:layout_height="match_parent" />
    </LinearLayout>
</LinearLayout>
