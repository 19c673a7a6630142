<SeekBar xmlns:android="http://schemas.android.com/apk/res/android" android:id="@android:id/progress"
    android:layout_width="match_parent" android:layout_height="wrap_content" />
