<resources>
    <string name="ime_action_go">Ir</string>
    <string name="ime_action_send">Enviar</string>
    <string name="ime_action_next">Siguiente</string>
    <string name="ime_action_previous">Anterior</string>
    <string name="ime_action_done">Listo</string>
    <string name="select_input_method">Elegir un teclado</string>
</resources>
