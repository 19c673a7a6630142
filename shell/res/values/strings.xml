<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="system">System</string>
    <string name="home">Home</string>
    <string name="back">Back</string>
    <string name="recents">Recent apps</string>
    <string name="no_apps">No apps are installed.\nAdd one with: viewloom install DIR</string>
    <string name="no_recents">No recent apps</string>
    <string name="no_notifications">No notifications</string>
    <string name="close">Close</string>
    <string name="clear_all">Clear all</string>
    <string name="volume">Volume</string>
    <string name="brightness">Brightness</string>
    <string name="lock">Lock</string>
    <string name="swipe_to_unlock">Swipe up to unlock</string>
    <string name="not_responding">%s is not responding</string>
    <string name="close_app">Close app</string>
    <string name="wait">Wait</string>
    <string name="has_stopped">%s has stopped</string>
    <string name="open_again">Open again</string>
    <string name="wants_permission">Allow %1$s to use %2$s?</string>
    <string name="allow">Allow</string>
    <string name="deny">Deny</string>
    <string name="open_with">Open with</string>
    <string name="always">Always use this app</string>
    <string name="cancel">Cancel</string>
</resources>
