<resources>
    <string name="chooser_title">Öffnen mit</string>
    <string name="chooser_always">Immer verwenden</string>
</resources>
