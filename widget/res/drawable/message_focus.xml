<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:left="6dp" android:right="6dp">
        <selector>
            <item android:state_focused="true">
                <shape>
                    <stroke android:width="2dp" android:color="?android:attr/colorControlActivated" />
                    <corners android:radius="8dp" />
                </shape>
            </item>
        </selector>
    </item>
</layer-list>
