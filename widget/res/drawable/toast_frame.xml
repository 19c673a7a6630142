<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#F2323844" />
    <corners android:radius="20dp" />
    <padding android:left="20dp" android:top="10dp" android:right="20dp" android:bottom="10dp" />
</shape>
