<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@android:id/background">
        <shape>
            <solid android:color="@android:color/divider" />
            <corners android:radius="8dp" />
        </shape>
    </item>
    <item android:id="@android:id/secondaryProgress">
        <scale android:scaleWidth="100%" android:scaleGravity="start">
            <shape>
                <solid android:color="@android:color/accent_selection" />
                <corners android:radius="8dp" />
            </shape>
        </scale>
    </item>
    <item android:id="@android:id/progress">
        <scale android:scaleWidth="100%" android:scaleGravity="start">
            <shape>
                <solid android:color="@android:color/control_activated" />
                <corners android:radius="8dp" />
            </shape>
        </scale>
    </item>
</layer-list>
