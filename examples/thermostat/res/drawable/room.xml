<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_activated="true">
        <shape>
            <solid android:color="#2B2523" />
            <stroke android:width="2dp" android:color="@color/warm" />
            <corners android:radius="18dp" />
        </shape>
    </item>
    <item android:drawable="@drawable/panel" />
</selector>
