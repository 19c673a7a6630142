<resources>
    <string name="menu_more">المزيد</string>
    <string name="menu_overflow">خيارات أخرى</string>
    <string name="navigate_up">الانتقال إلى أعلى</string>
</resources>
