<resources>
    <string name="languages">Languages</string>
    <string name="scripts">Scripts</string>
    <string name="in_latin">Příliš žluťoučký kůň · Größe · Ελληνικά · Русский</string>
    <string name="in_arabic">مرحباً بالعالم! درجة الحرارة ٢١ (Wi-Fi متصل)</string>
    <string name="in_hebrew">שָׁלוֹם עוֹלָם! הטמפרטורה היא 21 מעלות</string>
    <string name="in_hindi">नमस्ते दुनिया! हिन्दी में स्थिति: कक्ष का तापमान</string>
    <string name="in_thai">สวัสดีชาวโลก น้ำร้อนพร้อมใช้แล้วที่นี่</string>
    <string name="in_chinese">你好，世界！当前室内温度为 21 度。</string>
    <string name="in_emoji">👋🏽 🌡️ ❤️ 🇫🇷 👨‍👩‍👧</string>
    <string name="with_spans"><b>Bold</b>, <i>italic</i>, <u>underlined</u>, <strike>struck</strike>, <big>big</big>,
        <font color="#D9480F">coloured</font>, m<sup><small>3</small></sup>, CO<sub><small>2</small></sub> and
        <a href="https://example.org">a link</a>.</string>

    <style name="Script">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:gravity">center_vertical|start</item>
        <item name="android:minHeight">36dp</item>
        <item name="android:textColor">?android:attr/textColorPrimary</item>
        <item name="android:textSize">20sp</item>
    </style>
</resources>
