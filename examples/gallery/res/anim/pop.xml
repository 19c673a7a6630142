<set xmlns:android="http://schemas.android.com/apk/res/android" android:duration="220"
    android:interpolator="@android:interpolator/fast_out_slow_in">
    <alpha android:fromAlpha="0" android:toAlpha="1" />
    <scale android:fromXScale="0.6" android:fromYScale="0.6" android:toXScale="1" android:toYScale="1"
        android:pivotX="50%" android:pivotY="50%" />
</set>
