<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="rail">#191D25</color>
    <color name="card">#1E232C</color>
    <color name="outline">#2C333F</color>
    <color name="amber">#FFC15E</color>
    <color name="teal">#5ED9C9</color>
    <color name="rose">#FF8FAE</color>
</resources>
