<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="rail">#EDF1F8</color>
    <color name="card">#FFFFFF</color>
    <color name="outline">#DFE4EC</color>
    <color name="amber">#C77700</color>
    <color name="teal">#00897B</color>
    <color name="rose">#D1416A</color>
</resources>
