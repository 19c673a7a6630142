<resources>
    <string name="ok">حسنًا</string>
    <string name="cancel">إلغاء</string>
    <string name="copy">نسخ</string>
    <string name="cut">قص</string>
    <string name="paste">لصق</string>
    <string name="selectAll">تحديد الكل</string>
    <string name="search_go">بحث</string>
    <string name="dialog_alert_title">تنبيه</string>
    <string name="toggle_on">تشغيل</string>
    <string name="toggle_off">إيقاف</string>
    <string name="untitled">بلا عنوان</string>
    <string name="unknownName">غير معروف</string>
</resources>
