<PreferenceScreen xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto">
    <PreferenceCategory android:title="Heating">
        <SwitchPreferenceCompat android:key="eco" android:title="Eco" android:defaultValue="true"
            android:summaryOn="Saving" android:summaryOff="Spending" />
        <ListPreference android:key="fan" android:title="Fan" android:summary="Speed: %s" android:dependency="eco"
            android:defaultValue="l" android:entries="@array/speeds" android:entryValues="@array/speed_values" />
    </PreferenceCategory>
    <SeekBarPreference android:key="light" android:title="Light" android:max="10" android:defaultValue="3"
        app:showSeekBarValue="true" />
    <EditTextPreference android:key="pin" android:title="PIN" android:summary="%s" android:inputType="numberPassword" />
    <PreferenceScreen android:key="more" android:title="More">
        <MultiSelectListPreference android:key="allowed" android:title="Allowed" android:summary="%s"
            android:entries="@array/speeds" android:entryValues="@array/speed_values" />
    </PreferenceScreen>
</PreferenceScreen>
