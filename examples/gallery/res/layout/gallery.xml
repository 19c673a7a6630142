<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">
    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="48dp"
        android:gravity="center_vertical"
        android:paddingStart="20dp"
        android:paddingEnd="12dp">
        <TextView
            android:id="@+id/heading"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="1"
            android:singleLine="true"
            android:textAlignment="viewStart"
            android:textAppearance="@android:style/TextAppearance.Material.Headline" />
        <Button
            android:id="@+id/night"
            style="@android:style/Widget.Material.Button.Borderless.Colored"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="@string/switch_theme" />
    </LinearLayout>
    <ScrollView
        android:id="@+id/page"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        android:fillViewport="true"
        android:requiresFadingEdge="vertical" />
    <HorizontalScrollView
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:background="@color/rail">
        <LinearLayout
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:padding="6dp">
            <TextView
                android:id="@+id/tab_overview"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_compass"
                android:text="@string/overview" />
            <TextView
                android:id="@+id/tab_buttons"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_add"
                android:text="@string/buttons" />
            <TextView
                android:id="@+id/tab_choices"
                style="@style/Tab"
                android:drawableStart="@android:drawable/checkbox_on_background"
                android:text="@string/choices" />
            <TextView
                android:id="@+id/tab_lists"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_agenda"
                android:text="@string/lists" />
            <TextView
                android:id="@+id/tab_text"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_sort_alphabetically"
                android:text="@string/text" />
            <TextView
                android:id="@+id/tab_pictures"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_gallery"
                android:text="@string/pictures" />
            <TextView
                android:id="@+id/tab_layouts"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_crop"
                android:text="@string/layouts" />
            <TextView
                android:id="@+id/tab_windows"
                style="@style/Tab"
                android:drawableStart="@android:drawable/ic_menu_slideshow"
                android:text="@string/windows" />
        </LinearLayout>
    </HorizontalScrollView>
</LinearLayout>
