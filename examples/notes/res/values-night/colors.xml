<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="paper">#16191B</color>
    <color name="card">#24292C</color>
    <color name="accent">#5EEAD4</color>
    <color name="on_accent">#06302B</color>
</resources>
