<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android"
    android:color="?android:attr/colorControlHighlight">
    <item>
        <selector>
            <item android:state_focused="true">
                <shape>
                    <solid android:color="?android:attr/colorButtonNormal" />
                    <stroke android:width="2dp" android:color="?android:attr/colorAccent" />
                    <corners android:radius="22dp" />
                </shape>
            </item>
            <item android:state_selected="true">
                <shape>
                    <solid android:color="?android:attr/colorButtonNormal" />
                    <corners android:radius="22dp" />
                </shape>
            </item>
        </selector>
    </item>
    <item android:id="@android:id/mask">
        <shape>
            <solid android:color="@android:color/white" />
            <corners android:radius="22dp" />
        </shape>
    </item>
</ripple>
