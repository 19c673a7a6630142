<resources>
    <dimen name="dialog_padding">24dp</dimen>
    <dimen name="dialog_elevation">16dp</dimen>
</resources>
