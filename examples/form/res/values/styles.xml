<resources>
    <style name="Label">
        <item name="android:layout_marginEnd">16dp</item>
        <item name="android:textAppearance">?android:attr/textAppearanceListItem</item>
        <item name="android:textColor">?android:attr/textColorSecondary</item>
    </style>
    <style name="Field">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_weight">1</item>
        <item name="android:minHeight">56dp</item>
    </style>
</resources>
