<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/name"
    android:layout_width="match_parent" android:layout_height="44dp" android:gravity="center_vertical"
    android:paddingStart="72dp" android:textAlignment="viewStart" />
