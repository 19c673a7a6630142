<Keyboard xmlns:android="http://schemas.android.com/apk/res/android" android:keyWidth="9.091%p" android:keyHeight="54dp">
    <Row>
        <Key android:keyLabel="q" android:popupCharacters="1" />
        <Key android:keyLabel="w" android:popupCharacters="2" />
        <Key android:keyLabel="e" android:popupCharacters="3éèêëē" />
        <Key android:keyLabel="r" android:popupCharacters="4" />
        <Key android:keyLabel="t" android:popupCharacters="5" />
        <Key android:keyLabel="z" android:popupCharacters="6žźż" />
        <Key android:keyLabel="u" android:popupCharacters="7úùûüū" />
        <Key android:keyLabel="i" android:popupCharacters="8íìîïī" />
        <Key android:keyLabel="o" android:popupCharacters="9óòôöõøœ" />
        <Key android:keyLabel="p" android:popupCharacters="0" />
        <Key android:keyLabel="ü" />
    </Row>
    <Row>
        <Key android:keyLabel="a" android:popupCharacters="àáâäæãå" />
        <Key android:keyLabel="s" android:popupCharacters="ßśš" />
        <Key android:keyLabel="d" />
        <Key android:keyLabel="f" />
        <Key android:keyLabel="g" />
        <Key android:keyLabel="h" />
        <Key android:keyLabel="j" />
        <Key android:keyLabel="k" />
        <Key android:keyLabel="l" android:popupCharacters="ł" />
        <Key android:keyLabel="ö" />
        <Key android:keyLabel="ä" />
    </Row>
    <Row>
        <Key android:codes="-1" android:keyIcon="@android:drawable/key_shift" android:keyWidth="13.636%p" />
        <Key android:keyLabel="y" android:popupCharacters="ÿý" />
        <Key android:keyLabel="x" />
        <Key android:keyLabel="c" android:popupCharacters="çćč" />
        <Key android:keyLabel="v" />
        <Key android:keyLabel="b" />
        <Key android:keyLabel="n" android:popupCharacters="ñń" />
        <Key android:keyLabel="m" />
        <Key android:keyLabel="ß" />
        <Key android:codes="-5" android:keyIcon="@android:drawable/key_delete" android:keyWidth="13.636%p" android:isRepeatable="true" />
    </Row>
    <Row>
        <Key android:codes="-2" android:keyLabel="\?123" android:keyWidth="13%p" />
        <Key android:codes="-101" android:keyIcon="@android:drawable/key_globe" android:keyWidth="10%p" />
        <Key android:keyLabel="," android:keyWidth="10%p" android:isModifier="true" />
        <Key android:codes="32" android:keyWidth="33%p" />
        <Key android:keyLabel="." android:popupCharacters="\?!,\'\&quot;-:;" android:keyWidth="10%p" android:isModifier="true" />
        <Key android:codes="-3" android:keyIcon="@android:drawable/key_hide" android:keyWidth="10%p" />
        <Key android:codes="-4" android:keyIcon="@android:drawable/key_done" android:keyWidth="14%p" />
    </Row>
</Keyboard>
