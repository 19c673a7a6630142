<resources>
    <string name="chooser_title">الفتح باستخدام</string>
    <string name="chooser_always">استخدامه دائمًا</string>
</resources>
