<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="?android:attr/colorBar" />
    <item android:gravity="bottom|fill_horizontal" android:drawable="@android:drawable/list_divider" />
</layer-list>
