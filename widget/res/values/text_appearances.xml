<resources>
    <style name="TextAppearance" parent="">
        <item name="android:textSize">16sp</item>
        <item name="android:textColor">?android:attr/textColorPrimary</item>
    </style>
    <style name="TextAppearance.Inverse">
        <item name="android:textColor">?android:attr/textColorPrimaryInverse</item>
    </style>
    <style name="TextAppearance.Theme" />
    <style name="TextAppearance.Large">
        <item name="android:textSize">22sp</item>
    </style>
    <style name="TextAppearance.Large.Inverse">
        <item name="android:textColor">?android:attr/textColorPrimaryInverse</item>
    </style>
    <style name="TextAppearance.Medium">
        <item name="android:textSize">18sp</item>
    </style>
    <style name="TextAppearance.Medium.Inverse">
        <item name="android:textColor">?android:attr/textColorPrimaryInverse</item>
    </style>
    <style name="TextAppearance.Small">
        <item name="android:textSize">14sp</item>
        <item name="android:textColor">?android:attr/textColorSecondary</item>
    </style>
    <style name="TextAppearance.Small.Inverse">
        <item name="android:textColor">?android:attr/textColorSecondaryInverse</item>
    </style>

    <!-- The type scale. -->
    <style name="TextAppearance.Display4">
        <item name="android:textSize">112sp</item>
    </style>
    <style name="TextAppearance.Display3">
        <item name="android:textSize">56sp</item>
    </style>
    <style name="TextAppearance.Display2">
        <item name="android:textSize">45sp</item>
    </style>
    <style name="TextAppearance.Display1">
        <item name="android:textSize">34sp</item>
    </style>
    <style name="TextAppearance.Headline">
        <item name="android:textSize">24sp</item>
    </style>
    <style name="TextAppearance.Title">
        <item name="android:textSize">20sp</item>
        <item name="android:fontFamily">sans-serif-medium</item>
    </style>
    <style name="TextAppearance.Subhead" />
    <style name="TextAppearance.Body2">
        <item name="android:textSize">14sp</item>
        <item name="android:fontFamily">sans-serif-medium</item>
    </style>
    <style name="TextAppearance.Body1">
        <item name="android:textSize">14sp</item>
    </style>
    <style name="TextAppearance.Caption">
        <item name="android:textSize">12sp</item>
        <item name="android:textColor">?android:attr/textColorSecondary</item>
    </style>
    <style name="TextAppearance.Button">
        <item name="android:textSize">15sp</item>
        <item name="android:fontFamily">sans-serif-medium</item>
    </style>
    <style name="TextAppearance.Menu" />

    <!-- Text in widgets and windows. -->
    <style name="TextAppearance.Widget" />
    <style name="TextAppearance.Widget.Button" parent="@android:style/TextAppearance.Button" />
    <style name="TextAppearance.Widget.Button.Colored">
        <item name="android:textColor">@android:color/text_on_accent</item>
    </style>
    <style name="TextAppearance.Widget.Button.Borderless.Colored" parent="@android:style/TextAppearance.Button">
        <item name="android:textColor">@android:color/text_accent</item>
    </style>
    <style name="TextAppearance.Widget.ActionBar.Title" parent="@android:style/TextAppearance.Title" />
    <style name="TextAppearance.Widget.ActionBar.Title.Inverse">
        <item name="android:textColor">?android:attr/textColorPrimaryInverse</item>
    </style>
    <style name="TextAppearance.Widget.ActionBar.Subtitle" parent="@android:style/TextAppearance.Small" />
    <style name="TextAppearance.WindowTitle" parent="@android:style/TextAppearance.Title" />
    <style name="TextAppearance.DialogWindowTitle" parent="@android:style/TextAppearance.Title" />
    <style name="TextAppearance.StatusBar.EventContent" parent="@android:style/TextAppearance.Small" />
    <style name="TextAppearance.StatusBar.EventContent.Title">
        <item name="android:textSize">16sp</item>
        <item name="android:textColor">?android:attr/textColorPrimary</item>
    </style>
</resources>
