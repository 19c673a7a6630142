<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <TextView android:id="@+id/tab_overview" style="@style/Tab"
        android:drawableStart="@android:drawable/ic_menu_compass" android:text="@string/overview" />
    <TextView android:id="@+id/tab_buttons" style="@style/Tab" android:drawableStart="@android:drawable/ic_menu_add"
        android:text="@string/buttons" />
    <TextView android:id="@+id/tab_choices" style="@style/Tab"
        android:drawableStart="@android:drawable/checkbox_on_background" android:text="@string/choices" />
    <TextView android:id="@+id/tab_values" style="@style/Tab" android:drawableStart="@android:drawable/star_big_off"
        android:text="@string/values" />
    <TextView android:id="@+id/tab_pickers" style="@style/Tab" android:drawableStart="@android:drawable/ic_menu_today"
        android:text="@string/pickers" />
    <TextView android:id="@+id/tab_lists" style="@style/Tab" android:drawableStart="@android:drawable/ic_menu_agenda"
        android:text="@string/lists" />
    <TextView android:id="@+id/tab_containers" style="@style/Tab"
        android:drawableStart="@drawable/menu" android:text="@string/containers" />
    <TextView android:id="@+id/tab_motion" style="@style/Tab"
        android:drawableStart="@android:drawable/ic_popup_sync" android:text="@string/motion" />
    <TextView android:id="@+id/tab_windows" style="@style/Tab"
        android:drawableStart="@android:drawable/ic_menu_slideshow" android:text="@string/windows" />
    <TextView android:id="@+id/tab_text" style="@style/Tab"
        android:drawableStart="@android:drawable/ic_menu_sort_alphabetically" android:text="@string/text" />
    <TextView android:id="@+id/tab_languages" style="@style/Tab"
        android:drawableStart="@android:drawable/sym_action_chat" android:text="@string/languages" />
    <TextView android:id="@+id/tab_pictures" style="@style/Tab"
        android:drawableStart="@android:drawable/ic_menu_gallery" android:text="@string/pictures" />
    <TextView android:id="@+id/tab_layouts" style="@style/Tab" android:drawableStart="@android:drawable/ic_menu_crop"
        android:text="@string/layouts" />
    <TextView android:id="@+id/tab_settings" style="@style/Tab"
        android:drawableStart="@android:drawable/ic_menu_preferences" android:text="@string/settings" />
</merge>
