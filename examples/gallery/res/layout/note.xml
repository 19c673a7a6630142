<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="wrap_content"
    android:layout_height="wrap_content"
    android:drawablePadding="12dp"
    android:drawableStart="@android:drawable/ic_dialog_info"
    android:maxWidth="320dp"
    android:paddingHorizontal="16dp"
    android:paddingVertical="8dp"
    android:text="@string/popup_note"
    android:textColor="?android:attr/textColorPrimary" />
