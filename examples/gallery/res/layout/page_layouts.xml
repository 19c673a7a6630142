<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="LinearLayout" />
        <LinearLayout style="@style/Row">
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_weight="1"
                android:text="@string/weight_1" />
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_weight="2"
                android:text="@string/weight_2" />
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_weight="3"
                android:text="@string/weight_3" />
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="RelativeLayout" />
        <RelativeLayout android:layout_width="match_parent" android:layout_height="wrap_content">
            <TextView
                style="@style/Block"
                android:id="@+id/anchor"
                android:layout_centerInParent="true"
                android:text="@string/centred" />
            <TextView
                style="@style/Block"
                android:layout_toStartOf="@id/anchor"
                android:text="@string/before" />
            <TextView
                style="@style/Block"
                android:layout_alignParentEnd="true"
                android:text="@string/at_the_end" />
        </RelativeLayout>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="GridLayout" />
        <GridLayout
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:columnCount="3">
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_columnWeight="1"
                android:layout_gravity="fill"
                android:layout_rowSpan="2"
                android:text="@string/two_rows" />
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_columnSpan="2"
                android:layout_columnWeight="2"
                android:text="@string/two_columns" />
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_columnWeight="1"
                android:text="A" />
            <TextView
                style="@style/Block"
                android:layout_width="0dp"
                android:layout_columnWeight="1"
                android:text="B" />
        </GridLayout>
    </LinearLayout>
</LinearLayout>
