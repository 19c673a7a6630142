<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:gravity="center_vertical"
    android:paddingStart="?android:attr/listPreferredItemPaddingStart">
    <ImageView android:id="@android:id/icon" android:layout_width="24dp" android:layout_height="24dp" />
    <TextView android:id="@android:id/text1"
        style="@android:style/ListItem"
        android:layout_width="match_parent"
        android:layout_height="wrap_content" />
</LinearLayout>
