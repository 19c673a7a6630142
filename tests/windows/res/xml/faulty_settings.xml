<PreferenceScreen xmlns:android="http://schemas.android.com/apk/res/android">
    <ListPreference android:key="fan" android:entries="@array/speeds" />
</PreferenceScreen>
