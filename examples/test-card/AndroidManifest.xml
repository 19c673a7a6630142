<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.viewloom.testcard">
    <application android:label="Test card" android:theme="@android:style/Theme.Material.NoActionBar">
        <activity android:name=".TestCard" />
    </application>
</manifest>
