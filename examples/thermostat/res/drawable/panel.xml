<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="?android:attr/colorControlHighlight">
    <item>
        <shape>
            <solid android:color="@color/panel" />
            <corners android:radius="18dp" />
        </shape>
    </item>
</ripple>
