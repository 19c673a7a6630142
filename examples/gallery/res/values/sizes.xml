<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="card_padding">10dp</dimen>
    <dimen name="figure">16sp</dimen>
    <dimen name="block_padding">2dp</dimen>
    <dimen name="label">11sp</dimen>
    <!-- A value of android:visibility: 0 is visible and 2 is gone. -->
    <integer name="visible_if_wide">2</integer>
</resources>
