<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto">
    <item android:id="@+id/about" android:title="About" android:menuCategory="secondary" />
    <item android:id="@+id/search" android:title="Search" android:icon="@android:drawable/ic_menu_search"
        app:showAsAction="always" />
    <item android:id="@+id/share" android:title="Share" android:icon="@android:drawable/ic_menu_share"
        android:showAsAction="ifRoom" />
    <item android:id="@+id/save" android:title="Save" android:icon="@android:drawable/ic_menu_save"
        android:orderInCategory="2" android:alphabeticShortcut="s" android:numericShortcut="1" />
    <item android:id="@+id/grid" android:title="Grid" android:orderInCategory="1" android:checkable="true" />
    <item android:id="@+id/sort" android:title="Sort" android:orderInCategory="3">
        <menu>
            <group android:id="@+id/orders" android:checkableBehavior="single">
                <item android:id="@+id/by_name" android:title="By name" android:checked="true" />
                <item android:id="@+id/by_size" android:title="By size" />
            </group>
        </menu>
    </item>
    <group android:enabled="false" android:orderInCategory="4">
        <item android:id="@+id/print" android:title="Print" android:alphabeticShortcut="p" />
    </group>
    <item android:title="Secret" android:visible="false" />
</menu>
