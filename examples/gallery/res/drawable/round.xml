<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android"
    android:color="#40FFFFFF">
    <item>
        <selector>
            <item android:state_focused="true">
                <shape android:shape="oval">
                    <solid android:color="#33FFFFFF" />
                    <stroke android:width="2dp" android:color="#FFFFFF" />
                </shape>
            </item>
            <item>
                <shape android:shape="oval">
                    <solid android:color="#33FFFFFF" />
                </shape>
            </item>
        </selector>
    </item>
</ripple>
