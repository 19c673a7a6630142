<Keyboard xmlns:android="http://schemas.android.com/apk/res/android" android:keyWidth="25%p" android:keyHeight="54dp">
    <Row>
        <Key android:keyLabel="1" />
        <Key android:keyLabel="2" />
        <Key android:keyLabel="3" />
        <Key android:codes="-5" android:keyIcon="@android:drawable/key_delete" android:isRepeatable="true" />
    </Row>
    <Row>
        <Key android:keyLabel="4" />
        <Key android:keyLabel="5" />
        <Key android:keyLabel="6" />
        <Key android:keyLabel="+" android:popupCharacters="-()., " android:isModifier="true" />
    </Row>
    <Row>
        <Key android:keyLabel="7" />
        <Key android:keyLabel="8" />
        <Key android:keyLabel="9" />
        <Key android:codes="-3" android:keyIcon="@android:drawable/key_hide" />
    </Row>
    <Row>
        <Key android:keyLabel="*" android:isModifier="true" />
        <Key android:keyLabel="0" />
        <Key android:keyLabel="#" android:isModifier="true" />
        <Key android:codes="-4" android:keyIcon="@android:drawable/key_done" />
    </Row>
</Keyboard>
