<resources>
    <string name="menu_more">Plus</string>
    <string name="menu_overflow">Autres options</string>
    <string name="navigate_up">Remonter</string>
</resources>
