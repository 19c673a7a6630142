<resources>
    <string name="ok">确定</string>
    <string name="cancel">取消</string>
    <string name="copy">复制</string>
    <string name="cut">剪切</string>
    <string name="paste">粘贴</string>
    <string name="selectAll">全选</string>
    <string name="search_go">搜索</string>
    <string name="dialog_alert_title">注意</string>
    <string name="toggle_on">开</string>
    <string name="toggle_off">关</string>
    <string name="untitled">无标题</string>
    <string name="unknownName">未知</string>
</resources>
