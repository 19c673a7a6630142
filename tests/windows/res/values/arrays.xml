<resources>
    <string-array name="speeds"><item>Low</item><item>High</item></string-array>
    <string-array name="speed_values"><item>l</item><item>h</item></string-array>
</resources>
