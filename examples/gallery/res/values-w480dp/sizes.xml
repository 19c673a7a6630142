<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="card_padding">16dp</dimen>
    <dimen name="figure">24sp</dimen>
    <dimen name="block_padding">14dp</dimen>
    <dimen name="label">14sp</dimen>
    <!-- A value of android:visibility: 0 is visible and 2 is gone. -->
    <integer name="visible_if_wide">0</integer>
</resources>
