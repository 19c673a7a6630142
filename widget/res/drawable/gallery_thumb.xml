<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="@android:drawable/picture_frame" />
    <item android:left="-6dp" android:top="-6dp" android:right="-6dp" android:bottom="-6dp">
        <selector>
            <item android:state_selected="true">
                <shape>
                    <stroke android:width="2dp" android:color="?android:attr/colorAccent" />
                    <corners android:radius="4dp" />
                </shape>
            </item>
        </selector>
    </item>
</layer-list>
