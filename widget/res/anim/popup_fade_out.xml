<alpha xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="80"
    android:fromAlpha="1"
    android:toAlpha="0"
    android:interpolator="@android:interpolator/decelerate_quad" />
