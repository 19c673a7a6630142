<resources>
    <string name="menu_more">Ещё</string>
    <string name="menu_overflow">Другие действия</string>
    <string name="navigate_up">Перейти вверх</string>
</resources>
