<resources>
    <string name="chooser_title">Ouvrir avec</string>
    <string name="chooser_always">Toujours l\'utiliser</string>
</resources>
