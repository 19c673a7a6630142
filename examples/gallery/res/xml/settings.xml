<PreferenceScreen xmlns:android="http://schemas.android.com/apk/res/android">
    <PreferenceCategory android:title="@string/heating">
        <SwitchPreference android:key="schedule" android:defaultValue="true"
            android:icon="@android:drawable/ic_menu_recent_history" android:summaryOff="@string/schedule_off"
            android:summaryOn="@string/schedule_on" android:title="@string/follow_schedule" />
        <MultiSelectListPreference android:key="rooms" android:defaultValue="@array/rooms"
            android:dependency="schedule" android:entries="@array/rooms" android:entryValues="@array/rooms"
            android:icon="@android:drawable/ic_menu_myplaces" android:summary="%s"
            android:title="@string/heated_rooms" />
        <ListPreference android:key="fan" android:entries="@array/fan_speeds" android:entryValues="@array/fan_speeds"
            android:icon="@android:drawable/ic_popup_sync" android:summary="%s" android:title="@string/fan_speed" />
    </PreferenceCategory>
    <PreferenceCategory android:title="@string/screen">
        <SeekBarPreference android:key="brightness" android:defaultValue="70"
            android:icon="@android:drawable/ic_menu_view" android:title="@string/brightness" />
        <CheckBoxPreference android:key="dim" android:icon="@android:drawable/ic_lock_idle_alarm"
            android:title="@string/dim_at_night" />
    </PreferenceCategory>
</PreferenceScreen>
