<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <Button
        android:id="@android:id/button3"
        style="?android:attr/buttonBarNeutralButtonStyle"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:maxLines="2"
        android:ellipsize="end"
        android:minWidth="64dp"
        android:visibility="gone" />
    <Button
        android:id="@android:id/button2"
        style="?android:attr/buttonBarNegativeButtonStyle"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:maxLines="2"
        android:ellipsize="end"
        android:minWidth="64dp"
        android:visibility="gone" />
    <Button
        android:id="@android:id/button1"
        style="?android:attr/buttonBarPositiveButtonStyle"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:maxLines="2"
        android:ellipsize="end"
        android:minWidth="64dp"
        android:visibility="gone" />
</merge>
