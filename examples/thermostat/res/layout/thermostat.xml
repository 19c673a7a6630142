<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent"
    android:layout_height="match_parent" android:orientation="vertical" android:paddingHorizontal="15dp"
    android:paddingBottom="13dp">
    <LinearLayout android:layout_width="match_parent" android:layout_height="60dp" android:gravity="center_vertical"
        android:paddingHorizontal="9dp">
        <TextView android:id="@+id/title" style="@style/Label.Figure" android:layout_width="0dp"
            android:layout_height="wrap_content" android:layout_weight="1" android:fontFamily="sans-serif-medium"
            android:textAlignment="viewStart" />
        <TextClock style="@style/Label" android:format24Hour="EEEE d MMMM" android:layout_marginEnd="14dp"
            android:textSize="16sp" />
        <TextClock style="@style/Label.Figure" android:format24Hour="HH:mm" />
    </LinearLayout>

    <LinearLayout android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1"
        android:baselineAligned="false" android:paddingBottom="2dp">
        <FrameLayout android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="6">
            <Dial android:id="@+id/dial" android:layout_width="match_parent" android:layout_height="match_parent" />
            <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content"
                android:layout_gravity="center" android:gravity="center_horizontal" android:orientation="vertical">
                <TextView android:id="@+id/status" style="@style/Label" android:textSize="16sp" />
                <TextView android:id="@+id/target" style="@style/Label.Figure" android:fontFamily="sans-serif-light"
                    android:includeFontPadding="false" android:paddingStart="14dp" android:textSize="76sp" />
                <TextView android:id="@+id/measured" style="@style/Label" android:textSize="16sp" />
            </LinearLayout>
            <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content"
                android:layout_gravity="bottom|center_horizontal" android:layout_marginBottom="8dp">
                <ImageButton android:id="@+id/cooler" style="@style/Round" android:contentDescription="@string/cooler"
                    android:src="@drawable/minus" />
                <ImageButton android:id="@+id/warmer" style="@style/Round" android:contentDescription="@string/warmer"
                    android:src="@android:drawable/ic_menu_add" />
            </LinearLayout>
        </FrameLayout>

        <LinearLayout android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="4"
            android:orientation="vertical">
            <RadioGroup android:id="@+id/modes" style="@style/Panel" android:orientation="horizontal"
                android:padding="5dp">
                <RadioButton android:id="@+id/heat" style="@style/Mode" android:text="@string/heat" />
                <RadioButton android:id="@+id/cool" style="@style/Mode" android:text="@string/cool" />
                <RadioButton android:id="@+id/off" style="@style/Mode" android:text="@string/off" />
            </RadioGroup>
            <LinearLayout style="@style/Panel" android:layout_width="match_parent" android:layout_height="0dp"
                android:layout_weight="3" android:paddingHorizontal="4dp">
                <TextView style="@style/Label" android:layout_marginStart="12dp" android:layout_marginTop="6dp"
                    android:text="@string/fan" />
                <SeekBar android:id="@+id/fan" style="@android:style/Widget.Material.SeekBar.Discrete"
                    android:layout_width="match_parent" android:layout_height="44dp" android:max="4"
                    android:progress="2" />
                <Switch android:id="@+id/eco" android:layout_width="match_parent" android:layout_height="wrap_content"
                    android:layout_marginHorizontal="6dp" android:checked="true" android:text="@string/eco" />
            </LinearLayout>
            <LinearLayout android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="2"
                android:baselineAligned="false">
                <LinearLayout style="@style/Panel" android:layout_width="0dp" android:layout_height="match_parent"
                    android:layout_weight="1">
                    <TextView style="@style/Label" android:text="@string/humidity" />
                    <TextView android:id="@+id/humidity" style="@style/Label.Figure" />
                    <ProgressBar android:id="@+id/damp" style="?android:attr/progressBarStyleHorizontal"
                        android:layout_width="match_parent" android:layout_height="wrap_content"
                        android:layout_marginTop="6dp" android:progressTint="@color/cold" />
                </LinearLayout>
                <LinearLayout android:id="@+id/schedule" style="@style/Panel" android:layout_width="0dp"
                    android:layout_height="match_parent" android:layout_weight="1" android:paddingBottom="12dp">
                    <TextView style="@style/Label" android:text="@string/night_starts" />
                    <TextView android:id="@+id/night" style="@style/Label.Figure" />
                </LinearLayout>
            </LinearLayout>
        </LinearLayout>
    </LinearLayout>

    <androidx.recyclerview.widget.RecyclerView android:id="@+id/rooms" android:layout_width="match_parent"
        android:layout_height="wrap_content" android:choiceMode="singleChoice" app:spanCount="5" />
</LinearLayout>
