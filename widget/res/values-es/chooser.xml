<resources>
    <string name="chooser_title">Abrir con</string>
    <string name="chooser_always">Usar siempre</string>
</resources>
