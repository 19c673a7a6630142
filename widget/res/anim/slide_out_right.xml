<set xmlns:android="http://schemas.android.com/apk/res/android"
    android:duration="@android:integer/config_shortAnimTime"
    android:interpolator="@android:interpolator/fast_out_linear_in">
    <translate android:fromXDelta="0" android:toXDelta="40%p" />
    <alpha android:fromAlpha="1" android:toAlpha="0" />
</set>
