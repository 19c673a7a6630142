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

    <ScrollView
        android:id="@+id/sheet"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        android:background="@drawable/card"
        android:fillViewport="true">
        <TextView
            android:id="@+id/text"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:defaultFocusHighlightEnabled="false"
            android:focusableInTouchMode="true"
            android:hint="@string/type_hint"
            android:lineSpacingExtra="6dp"
            android:padding="22dp"
            android:textColor="?android:attr/textColorPrimary"
            android:textSize="20sp" />
    </ScrollView>

    <LinearLayout style="@style/Bar">
        <HorizontalScrollView
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:scrollbars="none">
            <LinearLayout
                android:id="@+id/words"
                android:layout_width="wrap_content"
                android:layout_height="wrap_content" />
        </HorizontalScrollView>
        <ImageButton
            android:id="@+id/erase"
            style="@style/Icon"
            android:contentDescription="@string/erase_word"
            android:src="@android:drawable/ic_input_delete" />
    </LinearLayout>
</LinearLayout>
