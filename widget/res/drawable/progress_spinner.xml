<rotate xmlns:android="http://schemas.android.com/apk/res/android"
    android:drawable="@android:drawable/ic_spinner"
    android:fromDegrees="0"
    android:toDegrees="1080" />
