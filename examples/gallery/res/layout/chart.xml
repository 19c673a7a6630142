<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:paddingHorizontal="?android:attr/dialogPreferredPadding">
    <SurfaceView android:id="@+id/chart" android:layout_width="match_parent" android:layout_height="140dp" />
</FrameLayout>
