<inset xmlns:android="http://schemas.android.com/apk/res/android" android:inset="4dp">
    <selector>
        <item android:state_checked="true" android:drawable="@android:drawable/checkbox_on_background" />
        <item android:drawable="@android:drawable/checkbox_off_background" />
    </selector>
</inset>
