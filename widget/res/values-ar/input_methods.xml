<resources>
    <string name="ime_action_go">انتقال</string>
    <string name="ime_action_send">إرسال</string>
    <string name="ime_action_next">التالي</string>
    <string name="ime_action_previous">السابق</string>
    <string name="ime_action_done">تم</string>
    <string name="select_input_method">اختيار لوحة مفاتيح</string>
</resources>
