<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Opener">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:singleLine">true</item>
    </style>

    <style name="WithActionBar" parent="Theme.AppCompat.DayNight" />

    <string name="windows">Windows</string>
    <string name="dialogs">Dialogs</string>
    <string name="question">Question</string>
    <string name="one_choice">One choice</string>
    <string name="many_choices">Several</string>
    <string name="own_view">Own view</string>
    <string name="menus">Menus</string>
    <string name="popup_menu">Popup menu</string>
    <string name="held_menu">Hold me</string>
    <string name="key_menu">Menu key</string>
    <string name="other_windows">Other windows</string>
    <string name="popup">Popup</string>
    <string name="toast">Toast</string>
    <string name="action_bar">Action bar</string>
    <string name="reset_title">Reset the schedule?</string>
    <string name="reset_message">All seven days go back to the times that they had when the thermostat was new.</string>
    <string name="reset">Reset</string>
    <string name="was_reset">The schedule was reset</string>
    <string name="fan_speed">Fan speed</string>
    <string name="heated_rooms">Heated rooms</string>
    <string name="boost">Boost the heating</string>
    <string name="start">Start</string>
    <string name="shorter">Shorter</string>
    <string name="longer">Longer</string>
    <string name="minutes">%d min</string>
    <string name="popup_note">A popup holds any view, and follows the one that it drops from.</string>
    <string name="keep_holding">Hold the button for its menu</string>
    <string name="saved">Settings saved</string>
    <string name="schedule">Schedule</string>
    <string name="find">Find</string>
    <string name="share">Share</string>
    <string name="sort">Sort</string>
    <string name="by_time">By time</string>
    <string name="by_room">By room</string>
    <string name="weekends">Weekends</string>
    <string name="delete">Delete</string>
    <string name="rename">Rename</string>
    <string name="duplicate">Duplicate</string>

    <string-array name="fan_speeds">
        <item>Quiet</item>
        <item>Normal</item>
        <item>Strong</item>
        <item>Automatic</item>
    </string-array>

    <string-array name="rooms">
        <item>Living room</item>
        <item>Kitchen</item>
        <item>Bedroom</item>
        <item>Study</item>
    </string-array>

    <string-array name="schedule_entries">
        <item>06:30 · Wake, 21°</item>
        <item>08:15 · Away, 17°</item>
        <item>12:00 · Lunch, 20°</item>
        <item>17:30 · Home, 21.5°</item>
        <item>22:45 · Sleep, 16°</item>
    </string-array>
</resources>
