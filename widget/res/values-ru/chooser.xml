<resources>
    <string name="chooser_title">Открыть с помощью</string>
    <string name="chooser_always">Использовать всегда</string>
</resources>
