<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Counter</string>
    <string name="add">Add one</string>
    <string name="hint">Tap the button, or press Enter</string>

    <style name="AppTheme" parent="@android:style/Theme.Material.NoActionBar" />
</resources>
