<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="switch_theme">Light theme</string>
</resources>
