<resources>
    <string name="menu_more">その他</string>
    <string name="menu_overflow">その他の項目</string>
    <string name="navigate_up">上へ移動</string>
</resources>
