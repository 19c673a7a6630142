<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:background="@drawable/wallpaper">

    <LinearLayout android:id="@+id/face" android:layout_width="match_parent" android:layout_height="match_parent" android:gravity="center"
        android:orientation="vertical">
        <TextClock style="@style/Line" android:fontFamily="sans-serif-light" android:format12Hour="h:mm" android:textSize="80sp" />
        <TextClock style="@style/Line" android:format12Hour="EEEE, d MMMM" android:format24Hour="EEEE, d MMMM"
            android:textSize="18sp" />
        <ImageView android:layout_width="24dp" android:layout_height="24dp" android:layout_marginTop="40dp"
            android:src="@drawable/lock" />
        <TextView style="@style/Line.Faint" android:layout_marginTop="8dp" android:text="@string/swipe_to_unlock" />
    </LinearLayout>
</FrameLayout>
