<resources>
    <dimen name="app_icon_size">48dp</dimen>
    <dimen name="thumbnail_width">192dp</dimen>
    <dimen name="thumbnail_height">192dp</dimen>
    <dimen name="notification_large_icon_width">64dp</dimen>
    <dimen name="notification_large_icon_height">64dp</dimen>
    <dimen name="preference_icon_minWidth">56dp</dimen>
    <dimen name="focus_ring_radius">15dp</dimen>
    <item name="dialog_min_width_major" type="dimen">55%</item>
    <item name="dialog_min_width_minor" type="dimen">90%</item>
</resources>
