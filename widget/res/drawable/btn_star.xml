<inset xmlns:android="http://schemas.android.com/apk/res/android" android:inset="4dp">
    <selector>
        <item android:state_checked="true" android:drawable="@android:drawable/star_big_on" />
        <item android:drawable="@android:drawable/star_big_off" />
    </selector>
</inset>
