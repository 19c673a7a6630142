<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.viewloom.notes">
    <application android:icon="@drawable/app_icon" android:label="@string/app_name"
        android:supportsRtl="true" android:theme="@style/AppTheme">
        <activity android:name=".NoteList">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Editor" android:label="@string/edit_note" />
        <activity android:name=".Settings" android:label="@string/settings" android:launchMode="singleTop" />
    </application>
</manifest>
