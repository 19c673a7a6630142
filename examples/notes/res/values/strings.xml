<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Notes</string>
    <string name="new_note">New note</string>
    <string name="edit_note">Note</string>
    <string name="no_notes">Nothing here yet.\nTap + to write a note.</string>
    <string name="not_saved">Not saved: %s</string>
    <string name="back">Back</string>
    <string name="save">Save</string>
    <string name="delete">Delete</string>
    <string name="color">Change the colour</string>
    <string name="type_hint">Write something</string>
    <string name="settings">Settings</string>
    <string name="dark">Dark theme</string>
    <string name="large">Large text</string>
    <string name="export">Export</string>
    <string name="export_hint">Write all notes to a text file</string>
    <string name="exporting">Exporting…</string>
    <string name="exported">Written to %s</string>
    <plurals name="count">
        <item quantity="one">%d note</item>
        <item quantity="other">%d notes</item>
    </plurals>
</resources>
