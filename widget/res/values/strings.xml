<resources>
    <string name="ok">OK</string>
    <string name="cancel">Cancel</string>
    <string name="copy">Copy</string>
    <string name="cut">Cut</string>
    <string name="paste">Paste</string>
    <string name="selectAll">Select all</string>
    <string name="search_go">Search</string>
    <string name="dialog_alert_title">Attention</string>
    <string name="toggle_on">On</string>
    <string name="toggle_off">Off</string>
    <string name="untitled">Untitled</string>
    <string name="unknownName">Unknown</string>
    <string name="find_on_page">Find on page</string>

    <!-- As on Android, these two read "OK" and "Cancel". -->
    <string name="yes">@android:string/ok</string>
    <string name="no">@android:string/cancel</string>
</resources>
