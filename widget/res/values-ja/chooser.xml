<resources>
    <string name="chooser_title">アプリで開く</string>
    <string name="chooser_always">常に使用</string>
</resources>
