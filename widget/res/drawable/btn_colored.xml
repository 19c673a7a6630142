<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="@android:drawable/focus_ring" />
    <item>
        <selector>
            <item android:state_enabled="true" android:state_pressed="true">
                <inset android:inset="5dp">
                    <shape android:tint="@android:color/button_colored_overlay" android:tintMode="src_atop">
                        <solid android:color="@android:color/button_colored" />
                        <corners android:radius="?android:attr/buttonCornerRadius" />
                    </shape>
                </inset>
            </item>
            <item>
                <inset android:inset="4dp">
                    <shape android:tint="@android:color/button_colored_overlay" android:tintMode="src_atop">
                        <solid android:color="@android:color/button_colored" />
                        <corners android:radius="?android:attr/buttonCornerRadius" />
                        <padding android:left="12dp"
                            android:top="4dp"
                            android:right="12dp"
                            android:bottom="4dp" />
                    </shape>
                </inset>
            </item>
        </selector>
    </item>
</layer-list>
