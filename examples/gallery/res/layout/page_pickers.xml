<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <LinearLayout style="@style/Pair">
        <LinearLayout style="@style/Card.Half">
            <CalendarView android:id="@+id/calendar" android:layout_width="match_parent"
                android:layout_height="wrap_content" />
            <Button android:id="@+id/ask_date" android:layout_width="match_parent"
                android:layout_height="wrap_content" android:text="@string/ask_date" />
        </LinearLayout>
        <LinearLayout style="@style/Card.Half">
            <TimePicker android:id="@+id/time" android:layout_width="match_parent"
                android:layout_height="wrap_content" />
            <LinearLayout style="@style/Line" android:layout_marginVertical="20dp">
                <AnalogClock android:layout_width="132dp" android:layout_height="132dp" />
                <LinearLayout android:layout_width="0dp" android:layout_height="wrap_content"
                    android:layout_weight="1" android:layout_marginStart="16dp" android:orientation="vertical">
                    <TextClock style="@style/Figure" android:textSize="20sp" />
                    <TextClock android:layout_width="wrap_content" android:layout_height="wrap_content"
                        android:format24Hour="EEE d MMM" />
                    <Chronometer android:id="@+id/stopwatch" style="?android:attr/buttonStyleSmall"
                        android:layout_width="wrap_content" android:layout_height="wrap_content"
                        android:layout_marginTop="8dp" android:layout_marginStart="-4dp" />
                </LinearLayout>
            </LinearLayout>
            <Button android:id="@+id/ask_time" android:layout_width="match_parent"
                android:layout_height="wrap_content" android:text="@string/ask_time" />
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Pair">
        <LinearLayout style="@style/Card.Half">
            <DatePicker android:id="@+id/date" android:layout_width="match_parent"
                android:layout_height="wrap_content" android:datePickerMode="spinner" />
        </LinearLayout>
        <LinearLayout style="@style/Card.Half">
            <NumberPicker android:id="@+id/degrees" android:layout_width="match_parent"
                android:layout_height="wrap_content" android:min="5" android:max="30" android:value="21" />
        </LinearLayout>
    </LinearLayout>
</LinearLayout>
