<decelerateInterpolator xmlns:android="http://schemas.android.com/apk/res/android" android:factor="1.5" />
