<resources>
    <string name="ime_action_go">Los</string>
    <string name="ime_action_send">Senden</string>
    <string name="ime_action_next">Weiter</string>
    <string name="ime_action_previous">Zurück</string>
    <string name="ime_action_done">Fertig</string>
    <string name="select_input_method">Tastatur wählen</string>
</resources>
