<resources>
    <!-- These go over the theme that a Material 2 or 3 theme is mapped to. -->
    <style name="Library.Material2" parent="">
        <item name="android:colorPrimary">?android:attr/colorAccentDefault</item>
        <item name="android:colorBar">?android:attr/colorBarMaterial</item>
        <item name="android:colorSecondary">?android:attr/colorPrimary</item>
        <item name="android:colorAccent">?android:attr/colorSecondary</item>
        <item name="android:colorButtonAccent">?android:attr/colorPrimary</item>
    </style>
    <style name="Library.Material3" parent="">
        <item name="android:colorPrimary">?android:attr/colorAccentDefault</item>
        <item name="android:colorBar">?android:attr/colorBarMaterial</item>
        <item name="android:colorAccent">?android:attr/colorPrimary</item>
    </style>

    <style name="Library.Widget.Button" parent="@android:style/Widget.Button.Colored" />
    <style name="Library.Widget.Button.Borderless" parent="@android:style/Widget.Button.Borderless.Colored" />
    <style name="Library.Widget.Button.OutlinedButton" parent="@android:style/Widget.Button.Borderless.Colored">
        <item name="android:background">@android:drawable/btn_outlined</item>
    </style>
    <style name="Library.Widget.Button.TonalButton" parent="@android:style/Widget.Button" />
    <style name="Library.Widget.Button.ElevatedButton" parent="@android:style/Widget.Button" />
    <style name="Library.Widget.Button.IconButton" parent="@android:style/Widget.Button.Borderless.Small" />
    <style name="Library.Widget.Button.IconButton.Filled" parent="@android:style/Widget.Button.Colored">
        <item name="android:minWidth">48dp</item>
    </style>
    <style name="Library.Widget.Button.IconButton.Filled.Tonal" parent="@android:style/Widget.Button.Small" />
    <style name="Library.Widget.Button.IconButton.Outlined" parent="@android:style/Library.Widget.Button.OutlinedButton">
        <item name="android:minWidth">48dp</item>
    </style>

    <!-- The type scales. Title is the parent of the steps of medium weight. -->
    <style name="Library.TextAppearance.DisplayLarge" parent="TextAppearance"><item name="textSize">57sp</item></style>
    <style name="Library.TextAppearance.DisplayMedium" parent="TextAppearance"><item name="textSize">45sp</item></style>
    <style name="Library.TextAppearance.DisplaySmall" parent="TextAppearance"><item name="textSize">36sp</item></style>
    <style name="Library.TextAppearance.HeadlineLarge" parent="TextAppearance"><item name="textSize">32sp</item></style>
    <style name="Library.TextAppearance.HeadlineMedium" parent="TextAppearance"><item name="textSize">28sp</item></style>
    <style name="Library.TextAppearance.HeadlineSmall" parent="TextAppearance"><item name="textSize">24sp</item></style>
    <style name="Library.TextAppearance.TitleLarge" parent="TextAppearance"><item name="textSize">22sp</item></style>
    <style name="Library.TextAppearance.TitleMedium" parent="TextAppearance.Title"><item name="textSize">16sp</item></style>
    <style name="Library.TextAppearance.TitleSmall" parent="TextAppearance.Title"><item name="textSize">14sp</item></style>
    <style name="Library.TextAppearance.BodyLarge" parent="TextAppearance"><item name="textSize">16sp</item></style>
    <style name="Library.TextAppearance.BodyMedium" parent="TextAppearance"><item name="textSize">14sp</item></style>
    <style name="Library.TextAppearance.BodySmall" parent="TextAppearance"><item name="textSize">12sp</item></style>
    <style name="Library.TextAppearance.LabelLarge" parent="TextAppearance.Title"><item name="textSize">14sp</item></style>
    <style name="Library.TextAppearance.LabelMedium" parent="TextAppearance.Title"><item name="textSize">12sp</item></style>
    <style name="Library.TextAppearance.LabelSmall" parent="TextAppearance.Title"><item name="textSize">11sp</item></style>
    <style name="Library.TextAppearance.Headline1" parent="TextAppearance"><item name="textSize">96sp</item><item name="fontFamily">sans-serif-light</item></style>
    <style name="Library.TextAppearance.Headline2" parent="TextAppearance"><item name="textSize">60sp</item><item name="fontFamily">sans-serif-light</item></style>
    <style name="Library.TextAppearance.Headline3" parent="TextAppearance"><item name="textSize">48sp</item></style>
    <style name="Library.TextAppearance.Headline4" parent="TextAppearance"><item name="textSize">34sp</item></style>
    <style name="Library.TextAppearance.Headline5" parent="TextAppearance"><item name="textSize">24sp</item></style>
    <style name="Library.TextAppearance.Headline6" parent="TextAppearance.Title"><item name="textSize">20sp</item></style>
    <style name="Library.TextAppearance.Subtitle1" parent="TextAppearance"><item name="textSize">16sp</item></style>
    <style name="Library.TextAppearance.Subtitle2" parent="TextAppearance.Title"><item name="textSize">14sp</item></style>
    <style name="Library.TextAppearance.Body1" parent="TextAppearance"><item name="textSize">16sp</item></style>
    <style name="Library.TextAppearance.Body2" parent="TextAppearance"><item name="textSize">14sp</item></style>
    <style name="Library.TextAppearance.Button" parent="TextAppearance.Title"><item name="textSize">14sp</item></style>
    <style name="Library.TextAppearance.Overline" parent="TextAppearance"><item name="textSize">10sp</item><item name="textAllCaps">true</item></style>
</resources>
