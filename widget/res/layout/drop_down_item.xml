<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@android:id/text1"
    style="?android:attr/spinnerDropDownItemStyle" android:layout_width="match_parent"
    android:layout_height="wrap_content" android:background="?android:attr/activatedBackgroundIndicator" />
