<Keyboard xmlns:android="http://schemas.android.com/apk/res/android" android:keyWidth="10%p" android:keyHeight="54dp">
    <Row>
        <Key android:keyLabel="1" android:popupCharacters="¹½⅓¼" />
        <Key android:keyLabel="2" android:popupCharacters="²⅔" />
        <Key android:keyLabel="3" android:popupCharacters="³¾" />
        <Key android:keyLabel="4" />
        <Key android:keyLabel="5" />
        <Key android:keyLabel="6" />
        <Key android:keyLabel="7" />
        <Key android:keyLabel="8" />
        <Key android:keyLabel="9" />
        <Key android:keyLabel="0" />
    </Row>
    <Row>
        <Key android:keyLabel="\@" />
        <Key android:keyLabel="#" android:popupCharacters="№" />
        <Key android:keyLabel="$" android:popupCharacters="€£¥₽₹¢" />
        <Key android:keyLabel="_" />
        <Key android:keyLabel="&amp;" />
        <Key android:keyLabel="-" android:popupCharacters="–—·" />
        <Key android:keyLabel="+" android:popupCharacters="±" />
        <Key android:keyLabel="(" android:popupCharacters="[{&lt;" />
        <Key android:keyLabel=")" android:popupCharacters="]}&gt;" />
        <Key android:keyLabel="/" />
    </Row>
    <Row>
        <Key android:codes="-6" android:keyLabel="=\\&lt;" android:keyWidth="15%p" />
        <Key android:keyLabel="*" />
        <Key android:keyLabel="\&quot;" android:popupCharacters="„“”«»" />
        <Key android:keyLabel="\'" android:popupCharacters="‚‘’‹›" />
        <Key android:keyLabel=":" />
        <Key android:keyLabel=";" />
        <Key android:keyLabel="!" android:popupCharacters="¡" />
        <Key android:keyLabel="\?" android:popupCharacters="¿؟" />
        <Key android:codes="-5" android:keyIcon="@android:drawable/key_delete" android:keyWidth="15%p" android:isRepeatable="true" />
    </Row>
    <Row>
        <Key android:codes="-2" android:keyLabel="ABC" android:keyWidth="13%p" />
        <Key android:codes="-101" android:keyIcon="@android:drawable/key_globe" android:keyWidth="10%p" />
        <Key android:keyLabel="," android:keyWidth="10%p" android:isModifier="true" />
        <Key android:codes="32" android:keyWidth="33%p" />
        <Key android:keyLabel="." android:popupCharacters="…" android:keyWidth="10%p" android:isModifier="true" />
        <Key android:codes="-3" android:keyIcon="@android:drawable/key_hide" android:keyWidth="10%p" />
        <Key android:codes="-4" android:keyIcon="@android:drawable/key_done" android:keyWidth="14%p" />
    </Row>
</Keyboard>
