<accelerateInterpolator xmlns:android="http://schemas.android.com/apk/res/android" android:factor="2.5" />
