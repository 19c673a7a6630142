<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true" android:drawable="@android:drawable/btn_colored" />
    <item android:drawable="@android:drawable/btn_default" />
</selector>
