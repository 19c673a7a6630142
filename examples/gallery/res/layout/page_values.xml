<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/sliders" />
        <LinearLayout style="@style/Line">
            <SeekBar android:id="@+id/level" android:layout_width="0dp" android:layout_height="wrap_content"
                android:layout_weight="1" android:progress="60" />
            <TextView android:id="@+id/percent" style="@style/Figure" android:gravity="end" android:minWidth="64dp"
                android:textSize="18sp" />
        </LinearLayout>
        <SeekBar android:id="@+id/steps" style="@android:style/Widget.Material.SeekBar.Discrete"
            android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginEnd="64dp"
            android:max="5" android:progress="2" android:progressTint="@color/teal" android:thumbTint="@color/teal" />
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/progress" />
        <LinearLayout style="@style/Line">
            <ProgressBar android:id="@+id/bar" style="?android:attr/progressBarStyleHorizontal"
                android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
                android:layout_marginHorizontal="16dp" android:secondaryProgress="80" />
            <ProgressBar android:id="@+id/spinner" android:layout_width="28dp" android:layout_height="28dp"
                android:layout_marginEnd="12dp" android:visibility="invisible" />
            <Switch android:id="@+id/busy" android:layout_width="wrap_content" android:layout_height="wrap_content"
                android:text="@string/busy" />
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Pair">
        <LinearLayout style="@style/Card.Half">
            <TextView style="@style/CardTitle" android:text="@string/rating" />
            <RatingBar android:id="@+id/stars" android:layout_width="wrap_content"
                android:layout_height="wrap_content" android:layout_marginVertical="4dp"
                android:progressTint="@color/amber" android:rating="3.5" />
        </LinearLayout>
        <LinearLayout style="@style/Card.Half">
            <TextView style="@style/CardTitle" android:text="@string/fan_speed" />
            <Spinner android:id="@+id/speed" android:layout_width="match_parent" android:layout_height="wrap_content"
                android:entries="@array/fan_speeds" />
        </LinearLayout>
    </LinearLayout>
</LinearLayout>
