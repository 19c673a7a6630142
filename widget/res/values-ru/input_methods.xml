<resources>
    <string name="ime_action_go">Перейти</string>
    <string name="ime_action_send">Отправить</string>
    <string name="ime_action_next">Далее</string>
    <string name="ime_action_previous">Назад</string>
    <string name="ime_action_done">Готово</string>
    <string name="select_input_method">Выберите клавиатуру</string>
</resources>
