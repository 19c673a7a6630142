<resources>
    <string name="ok">Aceptar</string>
    <string name="cancel">Cancelar</string>
    <string name="copy">Copiar</string>
    <string name="cut">Cortar</string>
    <string name="paste">Pegar</string>
    <string name="selectAll">Seleccionar todo</string>
    <string name="search_go">Buscar</string>
    <string name="dialog_alert_title">Atención</string>
    <string name="toggle_on">Activado</string>
    <string name="toggle_off">Desactivado</string>
    <string name="untitled">Sin título</string>
    <string name="unknownName">Desconocido</string>
</resources>
