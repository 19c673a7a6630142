<resources>
    <string name="ok">OK</string>
    <string name="cancel">Annuler</string>
    <string name="copy">Copier</string>
    <string name="cut">Couper</string>
    <string name="paste">Coller</string>
    <string name="selectAll">Tout sélectionner</string>
    <string name="search_go">Rechercher</string>
    <string name="dialog_alert_title">Attention</string>
    <string name="toggle_on">Activé</string>
    <string name="toggle_off">Désactivé</string>
    <string name="untitled">Sans titre</string>
    <string name="unknownName">Inconnu</string>
</resources>
