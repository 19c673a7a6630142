<shape xmlns:android="http://schemas.android.com/apk/res/android" android:shape="oval">
    <gradient android:angle="315" android:startColor="#4F8BFF" android:endColor="#7B4FE0" />
</shape>
