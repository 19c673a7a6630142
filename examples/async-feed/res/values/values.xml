<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Async feed</string>
    <string name="caption">Simulated water temperature, from a tokio task</string>

    <style name="AppTheme" parent="@android:style/Theme.Material.NoActionBar" />
</resources>
