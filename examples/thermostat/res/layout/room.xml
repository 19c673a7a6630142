<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Panel"
    android:layout_width="match_parent" android:layout_height="68dp" android:background="@drawable/room">
    <TextView android:id="@+id/name" style="@style/Label" />
    <TextView android:id="@+id/now" style="@style/Label.Figure" android:textSize="20sp" />
</LinearLayout>
