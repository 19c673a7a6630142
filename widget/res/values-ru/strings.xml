<resources>
    <string name="ok">ОК</string>
    <string name="cancel">Отмена</string>
    <string name="copy">Копировать</string>
    <string name="cut">Вырезать</string>
    <string name="paste">Вставить</string>
    <string name="selectAll">Выделить всё</string>
    <string name="search_go">Поиск</string>
    <string name="dialog_alert_title">Внимание</string>
    <string name="toggle_on">Вкл.</string>
    <string name="toggle_off">Выкл.</string>
    <string name="untitled">Без названия</string>
    <string name="unknownName">Неизвестно</string>
</resources>
