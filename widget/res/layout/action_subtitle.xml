<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@android:id/summary"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:ellipsize="end"
    android:maxLines="1"
    android:textAlignment="viewStart"
    android:textAppearance="@android:style/TextAppearance.Widget.ActionBar.Subtitle" />
