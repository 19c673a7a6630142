<translate xmlns:android="http://schemas.android.com/apk/res/android" android:duration="450"
    android:interpolator="@anim/three_cycles" android:toXDelta="20%" />
