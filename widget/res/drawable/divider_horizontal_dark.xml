<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#26FFFFFF" />
    <size android:width="1dp" android:height="1dp" />
</shape>
