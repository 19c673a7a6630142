<translate xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="200"
    android:toYDelta="100%"
    android:interpolator="@android:interpolator/accelerate_quad" />
