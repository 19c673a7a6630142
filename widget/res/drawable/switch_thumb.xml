<inset xmlns:android="http://schemas.android.com/apk/res/android" android:inset="4dp">
    <shape android:shape="oval">
        <solid android:color="@android:color/switch_thumb" />
        <size android:width="18dp" android:height="18dp" />
    </shape>
</inset>
