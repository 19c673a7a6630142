<resources>
    <string name="ime_action_go">前往</string>
    <string name="ime_action_send">发送</string>
    <string name="ime_action_next">下一项</string>
    <string name="ime_action_previous">上一项</string>
    <string name="ime_action_done">完成</string>
    <string name="select_input_method">选择键盘</string>
</resources>
