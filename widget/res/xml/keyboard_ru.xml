<Keyboard xmlns:android="http://schemas.android.com/apk/res/android" android:keyWidth="9.091%p" android:keyHeight="54dp">
    <Row>
        <Key android:keyLabel="й" android:popupCharacters="1" />
        <Key android:keyLabel="ц" android:popupCharacters="2" />
        <Key android:keyLabel="у" android:popupCharacters="3" />
        <Key android:keyLabel="к" android:popupCharacters="4" />
        <Key android:keyLabel="е" android:popupCharacters="5ё" />
        <Key android:keyLabel="н" android:popupCharacters="6" />
        <Key android:keyLabel="г" android:popupCharacters="7" />
        <Key android:keyLabel="ш" android:popupCharacters="8" />
        <Key android:keyLabel="щ" android:popupCharacters="9" />
        <Key android:keyLabel="з" android:popupCharacters="0" />
        <Key android:keyLabel="х" android:popupCharacters="ъ" />
    </Row>
    <Row>
        <Key android:keyLabel="ф" />
        <Key android:keyLabel="ы" />
        <Key android:keyLabel="в" />
        <Key android:keyLabel="а" />
        <Key android:keyLabel="п" />
        <Key android:keyLabel="р" />
        <Key android:keyLabel="о" />
        <Key android:keyLabel="л" />
        <Key android:keyLabel="д" />
        <Key android:keyLabel="ж" />
        <Key android:keyLabel="э" />
    </Row>
    <Row>
        <Key android:codes="-1" android:keyIcon="@android:drawable/key_shift" android:keyWidth="9.091%p" />
        <Key android:keyLabel="я" />
        <Key android:keyLabel="ч" />
        <Key android:keyLabel="с" />
        <Key android:keyLabel="м" />
        <Key android:keyLabel="и" />
        <Key android:keyLabel="т" />
        <Key android:keyLabel="ь" android:popupCharacters="ъ" />
        <Key android:keyLabel="б" />
        <Key android:keyLabel="ю" />
        <Key android:codes="-5" android:keyIcon="@android:drawable/key_delete" android:keyWidth="9.091%p" android:isRepeatable="true" />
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
