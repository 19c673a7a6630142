<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_empty="true" android:drawable="@android:color/transparent" />
    <item android:state_expanded="true" android:drawable="@android:drawable/arrow_up_float" />
    <item android:drawable="@android:drawable/arrow_down_float" />
</selector>
