<Keyboard xmlns:android="http://schemas.android.com/apk/res/android" android:keyWidth="9.091%p" android:keyHeight="54dp">
    <Row>
        <Key android:keyLabel="ض" android:popupCharacters="١" />
        <Key android:keyLabel="ص" android:popupCharacters="٢" />
        <Key android:keyLabel="ث" android:popupCharacters="٣" />
        <Key android:keyLabel="ق" android:popupCharacters="٤" />
        <Key android:keyLabel="ف" android:popupCharacters="٥" />
        <Key android:keyLabel="غ" android:popupCharacters="٦" />
        <Key android:keyLabel="ع" android:popupCharacters="٧" />
        <Key android:keyLabel="ه" android:popupCharacters="٨" />
        <Key android:keyLabel="خ" android:popupCharacters="٩" />
        <Key android:keyLabel="ح" android:popupCharacters="٠" />
        <Key android:keyLabel="ج" />
    </Row>
    <Row>
        <Key android:keyLabel="ش" />
        <Key android:keyLabel="س" />
        <Key android:keyLabel="ي" android:popupCharacters="ئ" />
        <Key android:keyLabel="ب" />
        <Key android:keyLabel="ل" />
        <Key android:keyLabel="ا" android:popupCharacters="أإآ" />
        <Key android:keyLabel="ت" />
        <Key android:keyLabel="ن" />
        <Key android:keyLabel="م" />
        <Key android:keyLabel="ك" />
        <Key android:keyLabel="ط" />
    </Row>
    <Row>
        <Key android:keyLabel="ذ" />
        <Key android:keyLabel="ء" android:popupCharacters="ئ" />
        <Key android:keyLabel="ؤ" />
        <Key android:keyLabel="ر" />
        <Key android:keyLabel="ى" android:popupCharacters="ئ" />
        <Key android:keyLabel="ة" />
        <Key android:keyLabel="و" />
        <Key android:keyLabel="ز" />
        <Key android:keyLabel="ظ" />
        <Key android:keyLabel="د" />
        <Key android:codes="-5" android:keyIcon="@android:drawable/key_delete" android:keyWidth="9.091%p" android:isRepeatable="true" />
    </Row>
    <Row>
        <Key android:codes="-2" android:keyLabel="\?123" android:keyWidth="13%p" />
        <Key android:codes="-101" android:keyIcon="@android:drawable/key_globe" android:keyWidth="10%p" />
        <Key android:keyLabel="," android:popupCharacters="،؛" android:keyWidth="10%p" android:isModifier="true" />
        <Key android:codes="32" android:keyWidth="33%p" />
        <Key android:keyLabel="." android:popupCharacters="؟!،:َُِّْ" android:keyWidth="10%p" android:isModifier="true" />
        <Key android:codes="-3" android:keyIcon="@android:drawable/key_hide" android:keyWidth="10%p" />
        <Key android:codes="-4" android:keyIcon="@android:drawable/key_done" android:keyWidth="14%p" />
    </Row>
</Keyboard>
