<alpha xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="100"
    android:fromAlpha="0"
    android:toAlpha="1"
    android:interpolator="@android:interpolator/decelerate_quad" />
