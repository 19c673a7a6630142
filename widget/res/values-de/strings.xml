<resources>
    <string name="ok">OK</string>
    <string name="cancel">Abbrechen</string>
    <string name="copy">Kopieren</string>
    <string name="cut">Ausschneiden</string>
    <string name="paste">Einfügen</string>
    <string name="selectAll">Alles auswählen</string>
    <string name="search_go">Suchen</string>
    <string name="dialog_alert_title">Achtung</string>
    <string name="toggle_on">An</string>
    <string name="toggle_off">Aus</string>
    <string name="untitled">Ohne Titel</string>
    <string name="unknownName">Unbekannt</string>
</resources>
