<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <LinearLayout style="@style/Bar">
        <ImageButton
            android:id="@+id/back"
            style="@style/Icon"
            android:contentDescription="@string/back"
            android:src="@drawable/back" />
        <TextView style="@style/Heading" android:text="@string/edit_note" />
        <FrameLayout android:id="@+id/recolor" style="@style/Icon" android:contentDescription="@string/color">
            <View
                android:id="@+id/mark"
                android:layout_width="22dp"
                android:layout_height="22dp"
                android:layout_gravity="center" />
        </FrameLayout>
        <ImageButton
            android:id="@+id/delete"
            style="@style/Icon"
            android:layout_marginEnd="8dp"
            android:contentDescription="@string/delete"
            android:src="@android:drawable/ic_menu_delete" />
        <Button
            android:id="@+id/save"
            style="@android:style/Widget.Material.Button.Colored"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="@string/save" />
    </LinearLayout>

    <EditText
        android:id="@+id/text"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_marginBottom="12dp"
        android:layout_weight="1"
        android:background="@drawable/card"
        android:gravity="top"
        android:hint="@string/type_hint"
        android:inputType="textMultiLine|textCapSentences"
        android:lineSpacingExtra="6dp"
        android:padding="22dp"
        android:scrollbars="vertical"
        android:textSize="20sp" />
</LinearLayout>
