<resources>
    <integer name="pair_orientation">0</integer>

    <style name="Card.Half">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:layout_weight">1</item>
    </style>
</resources>
