<Keyboard xmlns:android="http://schemas.android.com/apk/res/android" android:keyWidth="10%p" android:keyHeight="54dp">
    <Row>
        <Key android:keyLabel="~" />
        <Key android:keyLabel="`" />
        <Key android:keyLabel="|" />
        <Key android:keyLabel="•" />
        <Key android:keyLabel="µ" />
        <Key android:keyLabel="π" />
        <Key android:keyLabel="÷" />
        <Key android:keyLabel="×" />
        <Key android:keyLabel="§" />
        <Key android:keyLabel="Ω" />
    </Row>
    <Row>
        <Key android:keyLabel="£" />
        <Key android:keyLabel="¥" />
        <Key android:keyLabel="€" />
        <Key android:keyLabel="¢" />
        <Key android:keyLabel="^" />
        <Key android:keyLabel="°" />
        <Key android:keyLabel="=" android:popupCharacters="≠≈≤≥" />
        <Key android:keyLabel="{" />
        <Key android:keyLabel="}" />
        <Key android:keyLabel="\\" />
    </Row>
    <Row>
        <Key android:codes="-6" android:keyLabel="\?123" android:keyWidth="15%p" />
        <Key android:keyLabel="%" android:popupCharacters="‰" />
        <Key android:keyLabel="©" android:popupCharacters="™" />
        <Key android:keyLabel="®" />
        <Key android:keyLabel="[" />
        <Key android:keyLabel="]" />
        <Key android:keyLabel="&lt;" />
        <Key android:keyLabel="&gt;" />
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
