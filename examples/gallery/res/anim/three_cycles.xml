<cycleInterpolator xmlns:android="http://schemas.android.com/apk/res/android" android:cycles="3" />
