<resources>
    <string name="menu_more">Mehr</string>
    <string name="menu_overflow">Weitere Optionen</string>
    <string name="navigate_up">Nach oben</string>
</resources>
