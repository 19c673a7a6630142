<resources>
    <string name="chooser_title">Open with</string>
    <string name="chooser_always">Always use it</string>
</resources>
