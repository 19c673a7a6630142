<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@android:id/title"
    style="?android:attr/listSeparatorTextViewStyle" android:paddingStart="16dp" android:paddingEnd="16dp"
    android:textAlignment="viewStart" />
