<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/name" style="@style/Block"
    android:layout_width="48dp" android:layout_height="48dp" android:paddingHorizontal="0dp" />
