<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@android:id/background"><inset android:inset="8%"
        android:drawable="@android:drawable/star_big_off" /></item>
    <item android:id="@android:id/progress"><inset android:inset="8%" android:drawable="@android:drawable/star_big_on"
        /></item>
</layer-list>
