<translate xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="220"
    android:fromXDelta="100%"
    android:interpolator="@android:interpolator/decelerate_cubic" />
