<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="@android:drawable/focus_ring" />
    <item>
        <inset android:inset="4dp">
            <selector>
                <item android:state_enabled="true" android:state_pressed="true">
                    <shape>
                        <solid android:color="@android:color/accent_selection" />
                        <corners android:radius="?android:attr/buttonCornerRadius" />
                    </shape>
                </item>
                <item android:state_enabled="true" android:state_hovered="true">
                    <shape>
                        <solid android:color="?android:attr/colorControlHighlight" />
                        <corners android:radius="?android:attr/buttonCornerRadius" />
                    </shape>
                </item>
                <item>
                    <shape>
                        <padding android:left="8dp"
                            android:top="4dp"
                            android:right="8dp"
                            android:bottom="4dp" />
                    </shape>
                </item>
            </selector>
        </inset>
    </item>
</layer-list>
