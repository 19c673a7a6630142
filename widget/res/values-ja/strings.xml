<resources>
    <string name="ok">OK</string>
    <string name="cancel">キャンセル</string>
    <string name="copy">コピー</string>
    <string name="cut">切り取り</string>
    <string name="paste">貼り付け</string>
    <string name="selectAll">すべて選択</string>
    <string name="search_go">検索</string>
    <string name="dialog_alert_title">注意</string>
    <string name="toggle_on">オン</string>
    <string name="toggle_off">オフ</string>
    <string name="untitled">無題</string>
    <string name="unknownName">不明</string>
</resources>
