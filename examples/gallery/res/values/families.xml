<resources>
    <string name="values">Values</string>
    <string name="pickers">Pickers</string>
    <string name="containers">Containers</string>
    <string name="motion">Motion</string>
    <string name="settings">Settings</string>
    <string name="sliders">Seek bars</string>
    <string name="progress">Progress</string>
    <string name="busy">Busy</string>
    <string name="rating">Rating</string>
    <string name="ask_date">Ask for a date</string>
    <string name="ask_time">Ask for a time</string>
    <string name="ten_million">Ten million</string>
    <string name="grid_tab">Grid</string>
    <string name="groups">Groups</string>
    <string name="changes">Changes</string>
    <string name="tap_to_remove">Tap a tile to remove it.</string>
    <string name="add">Add</string>
    <string name="open_rooms">Rooms</string>
    <string name="swipe_for_more">Swipe for more</string>
    <string name="card_text">A card raises its content and rounds its corners.</string>
    <string name="tap_to_flip">Tap to flip</string>
    <string name="flipped">Flipped</string>
    <string name="animators">Animations from XML and from code</string>
    <string name="shake">Shake</string>
    <string name="spin">Spin</string>
    <string name="bounce">Bounce</string>
    <string name="draw">Draw</string>
    <string name="layout_changes">Layout changes: tap a number to remove it</string>
    <string name="replay">Replay</string>
    <string name="follow_schedule">Follow the schedule</string>
    <string name="schedule_on">Warm from 6:30 to 22:00</string>
    <string name="schedule_off">Always at the target</string>
    <string name="screen">Display</string>
    <string name="brightness">Brightness</string>
    <string name="dim_at_night">Dim at night</string>
    <string name="fields">Fields</string>
    <string name="room_hint">Room</string>
    <string name="limit_hint">Limit</string>
    <string name="secret_hint">Password</string>
    <string-array name="pager_titles">
        <item>Cards</item>
        <item>Gallery</item>
        <item>Flipper</item>
    </string-array>

    <!-- A value of android:orientation: cards are side by side only on a wide screen. -->
    <integer name="pair_orientation">1</integer>

    <style name="Line" parent="Row">
        <item name="android:baselineAligned">false</item>
        <item name="android:gravity">center_vertical</item>
    </style>

    <style name="Pair" parent="Row">
        <item name="android:baselineAligned">false</item>
        <item name="android:orientation">@integer/pair_orientation</item>
    </style>

    <style name="Card.Half" />

    <style name="Card.Full" parent="">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:layout_margin">6dp</item>
        <item name="android:background">@drawable/card</item>
        <item name="android:foreground">@drawable/card_edge</item>
    </style>

    <style name="Field">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_weight">1</item>
    </style>

    <style name="Raised">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:layout_margin">12dp</item>
        <item name="android:layout_weight">1</item>
    </style>

    <style name="Slide">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:gravity">center</item>
        <item name="android:textColor">?android:attr/colorAccent</item>
        <item name="android:textSize">32sp</item>
    </style>
</resources>
