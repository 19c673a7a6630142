<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <LinearLayout
        android:id="@+id/heading"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:gravity="center_vertical"
        android:paddingStart="?android:attr/dialogPreferredPadding"
        android:paddingEnd="?android:attr/dialogPreferredPadding"
        android:paddingBottom="8dp">
        <ImageView
            android:id="@android:id/icon"
            android:layout_width="28dp"
            android:layout_height="28dp"
            android:layout_marginEnd="12dp" />
        <TextView
            android:id="@android:id/title"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:ellipsize="end"
            android:maxLines="2"
            android:textAppearance="@android:style/TextAppearance.DialogWindowTitle" />
    </LinearLayout>
    <ScrollView
        android:id="@+id/message_scroll"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:foreground="@android:drawable/message_focus"
        android:fadeScrollbars="false"
        android:focusable="false">
        <TextView
            android:id="@android:id/message"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:lineSpacingExtra="3dp"
            android:paddingStart="?android:attr/dialogPreferredPadding"
            android:paddingEnd="?android:attr/dialogPreferredPadding"
            android:paddingTop="4dp"
            android:paddingBottom="8dp"
            android:textAlignment="viewStart"
            android:textAppearance="?android:attr/textAppearance"
            android:textColor="?android:attr/textColorSecondary" />
    </ScrollView>
    <FrameLayout
        android:id="@android:id/custom"
        android:layout_width="match_parent"
        android:layout_height="wrap_content" />
</merge>
