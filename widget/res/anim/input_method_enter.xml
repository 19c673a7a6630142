<translate xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="160"
    android:fromYDelta="100%"
    android:toYDelta="0"
    android:interpolator="@android:interpolator/linear_out_slow_in" />
