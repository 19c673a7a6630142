<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/name"
    android:layout_width="match_parent" android:layout_height="88dp" android:background="@drawable/block"
    android:drawableTint="?android:attr/colorAccent" android:drawableTop="@android:drawable/ic_menu_mylocation"
    android:gravity="center" android:paddingVertical="16dp" android:singleLine="true"
    android:textColor="?android:attr/textColorPrimary" />
