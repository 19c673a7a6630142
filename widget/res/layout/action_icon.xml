<ImageButton xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@android:id/icon"
    style="?android:attr/actionButtonStyle"
    android:layout_width="48dp"
    android:layout_height="48dp"
    android:layout_gravity="center_vertical"
    android:padding="12dp"
    android:scaleType="fitCenter" />
