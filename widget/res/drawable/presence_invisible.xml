<inset xmlns:android="http://schemas.android.com/apk/res/android" android:inset="3dp">
    <shape android:shape="oval">
        <solid android:color="@android:color/darker_gray" />
        <size android:width="12dp" android:height="12dp" />
    </shape>
</inset>
