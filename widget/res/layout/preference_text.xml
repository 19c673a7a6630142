<EditText xmlns:android="http://schemas.android.com/apk/res/android" android:id="@android:id/edit"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginHorizontal="20dp"
    android:selectAllOnFocus="true" />
