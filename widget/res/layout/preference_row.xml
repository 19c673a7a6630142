<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent"
    android:layout_height="wrap_content" android:background="?android:attr/selectableItemBackground"
    android:baselineAligned="false" android:gravity="center_vertical" android:minHeight="56dp"
    android:paddingHorizontal="16dp" android:paddingVertical="8dp">
    <ImageView android:id="@android:id/icon" android:layout_width="24dp" android:layout_height="24dp"
        android:layout_marginEnd="16dp" />
    <LinearLayout android:id="@android:id/content" android:layout_width="0dp" android:layout_height="wrap_content"
        android:layout_weight="1" android:orientation="vertical">
        <TextView android:id="@android:id/title" android:layout_width="wrap_content"
            android:layout_height="wrap_content" android:textAppearance="?android:attr/textAppearanceListItem" />
        <TextView android:id="@android:id/summary" android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:textAppearance="?android:attr/textAppearanceListItemSecondary" />
    </LinearLayout>
</LinearLayout>
