<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/check_boxes" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <CheckBox style="@style/Choice" android:checked="true" android:text="@string/heating" />
                <CheckBox style="@style/Choice" android:text="@string/hot_water" />
                <CheckBox style="@style/Choice" android:enabled="false" android:text="@string/disabled" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/radio_buttons" />
        <HorizontalScrollView style="@style/Row">
            <RadioGroup
                android:id="@+id/modes"
                style="@style/Row"
                android:checkedButton="@id/comfort"
                android:orientation="horizontal">
                <RadioButton android:id="@+id/comfort" style="@style/Choice" android:text="@string/comfort" />
                <RadioButton android:id="@+id/economy" style="@style/Choice" android:text="@string/economy" />
                <RadioButton android:id="@+id/away" style="@style/Choice" android:text="@string/away" />
            </RadioGroup>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/switches" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row" android:baselineAligned="false" android:gravity="center_vertical">
                <Switch
                    android:id="@+id/unlocked"
                    style="@style/Choice"
                    android:checked="true"
                    android:text="@string/allow_modes" />
                <ToggleButton style="@style/Choice" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
</LinearLayout>
