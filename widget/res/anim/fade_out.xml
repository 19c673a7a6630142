<alpha xmlns:android="http://schemas.android.com/apk/res/android"
    android:fromAlpha="1"
    android:toAlpha="0"
    android:duration="@android:integer/config_shortAnimTime"
    android:interpolator="@android:interpolator/fast_out_linear_in" />
