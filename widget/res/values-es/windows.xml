<resources>
    <string name="menu_more">Más</string>
    <string name="menu_overflow">Más opciones</string>
    <string name="navigate_up">Subir</string>
</resources>
