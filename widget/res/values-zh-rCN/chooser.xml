<resources>
    <string name="chooser_title">打开方式</string>
    <string name="chooser_always">始终使用</string>
</resources>
