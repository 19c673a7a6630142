<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:layout_margin="6dp"
        android:background="@drawable/hero"
        android:gravity="center"
        android:padding="@dimen/card_padding">
        <LinearLayout
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:orientation="vertical"
            android:paddingStart="4dp"
            android:visibility="@integer/visible_if_wide">
            <TextView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:textColor="#D9FFFFFF"
                android:textSize="16sp"
                android:text="@string/living_room" />
            <TextView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:textColor="#B3FFFFFF"
                android:text="@string/heating_until" />
        </LinearLayout>
        <ImageButton
            android:id="@+id/cooler"
            style="@style/Round"
            android:contentDescription="@string/cooler"
            android:src="@drawable/minus" />
        <TextView
            android:id="@+id/target"
            android:layout_width="136dp"
            android:layout_height="wrap_content"
            android:fontFamily="sans-serif-light"
            android:gravity="center"
            android:textColor="@android:color/white"
            android:textSize="48sp" />
        <ImageButton
            android:id="@+id/warmer"
            style="@style/Round"
            android:contentDescription="@string/warmer"
            android:src="@android:drawable/ic_menu_add" />
    </LinearLayout>
    <LinearLayout style="@style/Row">
        <LinearLayout style="@style/Card.Stat">
            <ImageView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginBottom="8dp"
                android:src="@android:drawable/ic_lock_idle_charging"
                android:tint="@color/amber" />
            <TextView style="@style/Figure" android:text="1.4 kW" />
            <TextView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:singleLine="true"
                android:text="@string/power" />
        </LinearLayout>
        <LinearLayout style="@style/Card.Stat">
            <ImageView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginBottom="8dp"
                android:src="@android:drawable/ic_popup_sync"
                android:tint="@color/teal" />
            <TextView style="@style/Figure" android:text="62 %" />
            <TextView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:singleLine="true"
                android:text="@string/air_flow" />
        </LinearLayout>
        <LinearLayout style="@style/Card.Stat">
            <ImageView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:layout_marginBottom="8dp"
                android:src="@android:drawable/ic_lock_idle_alarm"
                android:tint="@color/rose" />
            <TextView style="@style/Figure" android:text="18:30" />
            <TextView
                android:layout_width="wrap_content"
                android:layout_height="wrap_content"
                android:singleLine="true"
                android:text="@string/next_change" />
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/energy_today" />
        <LinearLayout style="@style/Row" android:layout_height="80dp" android:gravity="bottom">
            <View style="@style/Bar" android:layout_height="22dp" />
            <View style="@style/Bar" android:layout_height="30dp" />
            <View style="@style/Bar" android:layout_height="26dp" />
            <View style="@style/Bar" android:layout_height="42dp" />
            <View style="@style/Bar" android:layout_height="54dp" />
            <View style="@style/Bar" android:layout_height="48dp" />
            <View style="@style/Bar" android:layout_height="66dp" />
            <View style="@style/Bar" android:layout_height="78dp" />
            <View style="@style/Bar" android:layout_height="62dp" />
            <View style="@style/Bar" android:layout_height="70dp" />
            <View style="@style/Bar" android:layout_height="52dp" />
            <View style="@style/Bar" android:layout_height="58dp" />
            <View style="@style/Bar" android:layout_height="40dp" />
            <View style="@style/Bar" android:layout_height="46dp" />
        </LinearLayout>
    </LinearLayout>
</LinearLayout>
