<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:left="6dp" android:right="6dp">
        <selector>
            <item android:state_pressed="true">
                <shape>
                    <solid android:color="@android:color/accent_selection" />
                    <corners android:radius="8dp" />
                </shape>
            </item>
            <item android:state_focused="true">
                <shape>
                    <solid android:color="@android:color/accent_wash" />
                    <stroke android:width="2dp" android:color="?android:attr/colorControlActivated" />
                    <corners android:radius="8dp" />
                </shape>
            </item>
            <item android:state_enabled="true" android:state_hovered="true">
                <shape>
                    <solid android:color="?android:attr/colorControlHighlight" />
                    <corners android:radius="8dp" />
                </shape>
            </item>
        </selector>
    </item>
</layer-list>
