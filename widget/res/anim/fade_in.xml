<alpha xmlns:android="http://schemas.android.com/apk/res/android"
    android:fromAlpha="0"
    android:toAlpha="1"
    android:duration="@android:integer/config_shortAnimTime"
    android:interpolator="@android:interpolator/linear_out_slow_in" />
