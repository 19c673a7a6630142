<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical"
    android:padding="16dp">

    <Tiles
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        app:gap="16dp">

        <Gauge
            android:id="@+id/pressure"
            style="@style/Dial"
            android:contentDescription="Pressure"
            app:maximum="300"
            app:reading="120"
            app:unit="kPa" />

        <Gauge
            android:id="@+id/speed"
            style="@style/Dial"
            android:contentDescription="Speed"
            app:maximum="3000"
            app:reading="2150"
            app:unit="rpm" />

        <Gauge
            android:id="@+id/heat"
            style="@style/Dial"
            android:contentDescription="Heat"
            app:maximum="120"
            app:reading="108"
            app:unit="°C" />
    </Tiles>

    <TextView
        android:id="@+id/status"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:gravity="center"
        android:text="@string/hint"
        android:textSize="16sp" />
</LinearLayout>
