<translate xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="240"
    android:fromYDelta="100%"
    android:interpolator="@android:interpolator/decelerate_cubic" />
