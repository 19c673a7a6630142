<translate xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="120"
    android:fromYDelta="0"
    android:toYDelta="100%"
    android:interpolator="@android:interpolator/fast_out_linear_in" />
