<objectAnimator xmlns:android="http://schemas.android.com/apk/res/android"
    android:propertyName="alpha"
    android:valueFrom="0"
    android:valueTo="1"
    android:duration="@android:integer/config_shortAnimTime"
    android:interpolator="@android:interpolator/linear_out_slow_in" />
