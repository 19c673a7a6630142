<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.viewloom.shell">
    <application android:label="@string/system" android:persistent="true" android:supportsRtl="true"
        android:theme="@style/Shell">
        <activity android:name=".Launcher" android:label="@string/home" android:launchMode="singleTask"
            android:theme="@style/Shell.Home">
            <!-- Any Home that is installed outranks this one. -->
            <intent-filter android:priority="-1000">
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.HOME" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>
    </application>
</manifest>
