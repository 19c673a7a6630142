<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="?android:attr/colorControlHighlight">
    <item>
        <selector>
            <item android:state_selected="true">
                <shape>
                    <solid android:color="@color/card" />
                    <stroke android:width="2dp" android:color="@color/accent" />
                    <corners android:radius="14dp" />
                </shape>
            </item>
            <item android:drawable="@drawable/card" />
        </selector>
    </item>
</ripple>
