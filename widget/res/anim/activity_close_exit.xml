<translate xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="180"
    android:toXDelta="100%"
    android:interpolator="@android:interpolator/accelerate_quad" />
