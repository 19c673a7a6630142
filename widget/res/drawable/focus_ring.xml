<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_focused="true">
        <shape>
            <stroke android:width="2dp" android:color="?android:attr/colorControlActivated" />
            <corners android:radius="@android:dimen/focus_ring_radius" />
        </shape>
    </item>
</selector>
