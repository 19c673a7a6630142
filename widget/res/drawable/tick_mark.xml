<shape xmlns:android="http://schemas.android.com/apk/res/android" android:shape="oval">
    <solid android:color="?android:attr/colorBackground" />
    <size android:width="2dp" android:height="2dp" />
</shape>
