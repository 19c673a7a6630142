<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="paper">#F5F2EC</color>
    <color name="card">#FFFFFF</color>
    <color name="accent">#0F766E</color>
    <color name="on_accent">#FFFFFF</color>
</resources>
