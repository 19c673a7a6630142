<resources>
    <string name="menu_more">更多</string>
    <string name="menu_overflow">更多选项</string>
    <string name="navigate_up">返回上一级</string>
</resources>
