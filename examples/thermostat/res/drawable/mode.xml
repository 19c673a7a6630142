<selector xmlns:android="http://schemas.android.com/apk/res/android" android:enterFadeDuration="120"
    android:exitFadeDuration="120">
    <item android:state_checked="true">
        <shape>
            <solid android:color="@color/warm" />
            <corners android:radius="14dp" />
        </shape>
    </item>
</selector>
