<layoutAnimation xmlns:android="http://schemas.android.com/apk/res/android" android:animation="@anim/pop"
    android:delay="30%" />
