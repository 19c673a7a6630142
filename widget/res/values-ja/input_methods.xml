<resources>
    <string name="ime_action_go">移動</string>
    <string name="ime_action_send">送信</string>
    <string name="ime_action_next">次へ</string>
    <string name="ime_action_previous">前へ</string>
    <string name="ime_action_done">完了</string>
    <string name="select_input_method">キーボードを選択</string>
</resources>
