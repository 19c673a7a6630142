<?xml version="1.0" encoding="utf-8"?>
<ImageView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/icon"
    android:layout_width="18dp" android:layout_height="18dp" android:layout_marginStart="5dp" />
