<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_activated="true" android:drawable="@android:color/accent_wash" />
    <item android:drawable="@android:color/transparent" />
</selector>
