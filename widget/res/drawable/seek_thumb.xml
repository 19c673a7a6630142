<shape xmlns:android="http://schemas.android.com/apk/res/android" android:shape="oval">
    <solid android:color="@android:color/seek_thumb" />
    <size android:width="20dp" android:height="20dp" />
</shape>
