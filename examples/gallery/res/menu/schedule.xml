<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">
    <item
        android:id="@+id/find"
        android:icon="@android:drawable/ic_menu_search"
        android:showAsAction="ifRoom"
        android:title="@string/find" />
    <item
        android:id="@+id/share"
        android:icon="@android:drawable/ic_menu_share"
        android:showAsAction="ifRoom"
        android:title="@string/share" />
    <item
        android:id="@+id/sort"
        android:icon="@android:drawable/ic_menu_sort_by_size"
        android:title="@string/sort">
        <menu>
            <group android:checkableBehavior="single">
                <item
                    android:id="@+id/by_time"
                    android:checked="true"
                    android:title="@string/by_time" />
                <item
                    android:id="@+id/by_room"
                    android:title="@string/by_room" />
            </group>
        </menu>
    </item>
    <item
        android:id="@+id/weekends"
        android:icon="@android:drawable/ic_menu_week"
        android:checkable="true"
        android:checked="true"
        android:title="@string/weekends" />
    <item
        android:id="@+id/delete"
        android:icon="@android:drawable/ic_menu_delete"
        android:enabled="false"
        android:title="@string/delete" />
</menu>
