<gridLayoutAnimation xmlns:android="http://schemas.android.com/apk/res/android" android:animation="@anim/pop"
    android:columnDelay="15%" android:rowDelay="15%" />
