<resources>
    <!-- Private attrs, through which material.xml gives colorPrimary another meaning. -->
    <attr name="colorAccentDefault" format="color" />
    <attr name="colorBar" format="color" />
    <attr name="colorBarMaterial" format="color" />
    <attr name="colorButtonAccent" format="color" />

    <!-- An overlay swaps the neutral colours and keeps the app's own. The whole theme builds on the dark one. -->
    <style name="ThemeOverlay" parent="" />
    <style name="ThemeOverlay.ActionBar" />
    <style name="ThemeOverlay.Dark">
        <item name="android:isLightTheme">false</item>
        <item name="android:colorBackground">@android:color/background_dark</item>
        <item name="android:colorBackgroundFloating">@android:color/floating_dark</item>
        <item name="android:colorForeground">@android:color/foreground_dark</item>
        <item name="android:colorForegroundInverse">@android:color/foreground_light</item>
        <item name="android:colorError">@android:color/error_dark</item>

        <item name="android:textColorPrimary">@android:color/text_primary</item>
        <item name="android:textColorSecondary">@android:color/text_secondary</item>
        <item name="android:textColorTertiary">@android:color/text_secondary</item>
        <item name="android:textColorHint">@android:color/text_hint</item>
        <item name="android:textColorPrimaryInverse">@android:color/text_primary_inverse</item>
        <item name="android:textColorSecondaryInverse">@android:color/text_secondary_inverse</item>
        <item name="android:textColorTertiaryInverse">@android:color/text_secondary_inverse</item>
        <item name="android:textColorHintInverse">@android:color/text_hint_inverse</item>
        <item name="android:colorControlNormal">?android:attr/textColorSecondary</item>
        <item name="android:colorControlHighlight">@android:color/control_highlight</item>
    </style>
    <style name="ThemeOverlay.Dark.ActionBar" />
    <style name="ThemeOverlay.Light" parent="@android:style/ThemeOverlay.Dark">
        <item name="android:isLightTheme">true</item>
        <item name="android:colorBackground">@android:color/background_light</item>
        <item name="android:colorBackgroundFloating">@android:color/floating_light</item>
        <item name="android:colorForeground">@android:color/foreground_light</item>
        <item name="android:colorForegroundInverse">@android:color/foreground_dark</item>
        <item name="android:colorError">@android:color/error_light</item>
    </style>

    <!-- The dark theme. -->
    <style name="Theme" parent="@android:style/ThemeOverlay.Dark">
        <item name="android:colorAccent">@android:color/accent_dark</item>
        <item name="android:colorAccentDefault">@android:color/accent_dark</item>
        <item name="android:colorBarMaterial">@android:color/bar_dark</item>
        <item name="android:colorPrimary">@android:color/bar_dark</item>
        <item name="android:colorPrimaryDark">@android:color/bar_dark</item>
        <item name="android:textColorLinkInverse">@android:color/accent_light</item>
        <item name="android:windowLightStatusBar">false</item>

        <item name="android:colorBar">?android:attr/colorPrimary</item>
        <item name="android:colorButtonAccent">?android:attr/colorAccent</item>
        <item name="android:colorControlActivated">?android:attr/colorAccent</item>
        <item name="android:colorButtonNormal">@android:color/accent_wash</item>
        <item name="android:colorSecondary">?android:attr/colorAccent</item>
        <item name="android:colorEdgeEffect">?android:attr/colorAccent</item>
        <item name="android:colorBackgroundCacheHint">@null</item>
        <item name="android:colorPressedHighlight">?android:attr/colorControlHighlight</item>
        <item name="android:colorFocusedHighlight">@android:color/accent_selection</item>
        <item name="android:colorActivatedHighlight">@android:color/accent_wash</item>
        <item name="android:textColorHighlight">@android:color/accent_selection</item>
        <item name="android:textColorLink">?android:attr/colorAccent</item>
        <item name="android:textColorPrimaryDisableOnly">?android:attr/textColorPrimary</item>
        <item name="android:textColorPrimaryInverseDisableOnly">?android:attr/textColorPrimaryInverse</item>
        <item name="android:textColorPrimaryInverseNoDisable">?android:attr/colorForegroundInverse</item>
        <item name="android:textColorSecondaryInverseNoDisable">?android:attr/textColorSecondaryInverse</item>
        <item name="android:colorLongPressedHighlight">?android:attr/colorControlHighlight</item>
        <item name="android:colorMultiSelectHighlight">?android:attr/colorActivatedHighlight</item>
        <item name="android:textColorPrimaryNoDisable">?android:attr/colorForeground</item>
        <item name="android:textColorSecondaryNoDisable">?android:attr/textColorSecondary</item>
        <item name="android:textColorAlertDialogListItem">?android:attr/textColorPrimary</item>
        <item name="android:editTextColor">?android:attr/textColorPrimary</item>
        <item name="android:actionMenuTextColor">?android:attr/textColorPrimary</item>
        <item name="android:disabledAlpha">0.38</item>
        <item name="android:backgroundDimAmount">0.5</item>
        <item name="android:buttonCornerRadius">12dp</item>
        <item name="android:dialogCornerRadius">20dp</item>
        <item name="android:dialogPreferredPadding">@android:dimen/dialog_padding</item>

        <item name="android:textAppearance">@android:style/TextAppearance</item>
        <item name="android:textAppearanceInverse">@android:style/TextAppearance.Inverse</item>
        <item name="android:textAppearanceLarge">@android:style/TextAppearance.Large</item>
        <item name="android:textAppearanceLargeInverse">@android:style/TextAppearance.Large.Inverse</item>
        <item name="android:textAppearanceMedium">@android:style/TextAppearance.Medium</item>
        <item name="android:textAppearanceMediumInverse">@android:style/TextAppearance.Medium.Inverse</item>
        <item name="android:textAppearanceSmall">@android:style/TextAppearance.Small</item>
        <item name="android:textAppearanceSmallInverse">@android:style/TextAppearance.Small.Inverse</item>
        <item name="android:textAppearanceButton">@android:style/TextAppearance.Widget.Button</item>
        <item name="android:textAppearanceListItem">@android:style/TextAppearance.Subhead</item>
        <item name="android:textAppearanceListItemSmall">@android:style/TextAppearance.Subhead</item>
        <item name="android:textAppearanceListItemSecondary">@android:style/TextAppearance.Small</item>
        <item name="android:textAppearanceLargePopupMenu">@android:style/TextAppearance.Menu</item>
        <item name="android:textAppearanceSmallPopupMenu">@android:style/TextAppearance.Body1</item>
        <item name="android:textAppearanceSearchResultTitle">@android:style/TextAppearance.Medium</item>
        <item name="android:textAppearanceSearchResultSubtitle">@android:style/TextAppearance.Small</item>
        <item name="android:actionMenuTextAppearance">@android:style/TextAppearance.Button</item>

        <item name="android:windowBackground">?android:attr/colorBackground</item>
        <item name="android:windowNoTitle">false</item>
        <item name="android:windowFullscreen">false</item>
        <item name="android:windowIsFloating">false</item>
        <item name="android:windowIsTranslucent">false</item>
        <item name="android:windowTitleSize">?android:attr/actionBarSize</item>
        <item name="android:windowTitleStyle">@android:style/WindowTitle</item>
        <item name="android:windowTitleBackgroundStyle">@android:style/WindowTitleBackground</item>
        <item name="android:windowAnimationStyle">@android:style/Animation.Activity</item>
        <item name="android:dialogTheme">@android:style/ThemeOverlay.Dialog</item>
        <item name="android:alertDialogTheme">@android:style/ThemeOverlay.Dialog.Alert</item>
        <item name="android:presentationTheme">@android:style/ThemeOverlay.Presentation</item>
        <item name="android:statusBarColor">?android:attr/colorPrimaryDark</item>
        <item name="android:navigationBarColor">?android:attr/colorBackground</item>
        <item name="android:actionBarSize">56dp</item>
        <item name="android:actionBarItemBackground">@android:drawable/btn_borderless</item>
        <item name="android:actionBarDivider">?android:attr/listDivider</item>
        <item name="android:homeAsUpIndicator">@android:drawable/ic_back</item>

        <item name="android:selectableItemBackground">@android:drawable/item_background</item>
        <item name="android:selectableItemBackgroundBorderless">@android:drawable/item_background_borderless</item>
        <item name="android:listChoiceBackgroundIndicator">@android:drawable/item_background</item>
        <item name="android:activatedBackgroundIndicator">@android:drawable/activated_background</item>
        <item name="android:listChoiceIndicatorSingle">@android:drawable/btn_radio</item>
        <item name="android:listChoiceIndicatorMultiple">@android:drawable/btn_check</item>
        <item name="android:editTextBackground">@android:drawable/edit_text</item>
        <item name="android:galleryItemBackground">@android:drawable/gallery_thumb</item>
        <item name="android:detailsElementBackground">?android:attr/colorBackgroundFloating</item>
        <item name="android:listDivider">@android:drawable/list_divider</item>
        <item name="android:listDividerAlertDialog">?android:attr/listDivider</item>
        <item name="android:dividerHorizontal">?android:attr/listDivider</item>
        <item name="android:dividerVertical">?android:attr/listDivider</item>

        <item name="android:listPreferredItemHeight">64dp</item>
        <item name="android:listPreferredItemHeightSmall">48dp</item>
        <item name="android:listPreferredItemHeightLarge">80dp</item>
        <item name="android:listPreferredItemPaddingLeft">16dp</item>
        <item name="android:listPreferredItemPaddingRight">16dp</item>
        <item name="android:listPreferredItemPaddingStart">16dp</item>
        <item name="android:listPreferredItemPaddingEnd">16dp</item>
        <item name="android:expandableListPreferredItemIndicatorLeft">0dp</item>
        <item name="android:expandableListPreferredItemIndicatorRight">48dp</item>
        <item name="android:expandableListPreferredItemPaddingLeft">48dp</item>
        <item name="android:expandableListPreferredChildPaddingLeft">48dp</item>
        <item name="android:preferenceLayoutChild">@android:layout/simple_list_item_2</item>

        <item name="android:scrollbarSize">4dp</item>
        <item name="android:scrollbarThumbVertical">@android:drawable/scrollbar_thumb</item>
        <item name="android:scrollbarThumbHorizontal">@android:drawable/scrollbar_thumb</item>

        <item name="android:textViewStyle">@android:style/Widget.TextView</item>
        <item name="android:listSeparatorTextViewStyle">@android:style/Widget.TextView.ListSeparator</item>
        <item name="android:scrollViewStyle">@android:style/Widget.ScrollView</item>
        <item name="android:horizontalScrollViewStyle">@android:style/Widget.HorizontalScrollView</item>
        <item name="android:buttonStyle">@android:style/Widget.Button</item>
        <item name="android:buttonStyleSmall">@android:style/Widget.Button.Small</item>
        <item name="android:buttonStyleInset">@android:style/Widget.Button.Inset</item>
        <item name="android:buttonStyleToggle">@android:style/Widget.Button.Toggle</item>
        <item name="android:borderlessButtonStyle">@android:style/Widget.Button.Borderless</item>
        <item name="android:imageButtonStyle">@android:style/Widget.ImageButton</item>
        <item name="android:buttonBarStyle">@android:style/ButtonBar</item>
        <item name="android:buttonBarButtonStyle">@android:style/Widget.Button.Borderless.Colored</item>
        <item name="android:actionBarStyle">@android:style/Widget.ActionBar</item>
        <item name="android:actionBarTabTextStyle">@android:style/Widget.ActionBar.TabText</item>
        <item name="android:actionButtonStyle">@android:style/Widget.ActionButton</item>
        <item name="android:actionOverflowButtonStyle">@android:style/Widget.ActionButton.Overflow</item>
        <item name="android:checkboxStyle">@android:style/Widget.CompoundButton.CheckBox</item>
        <item name="android:radioButtonStyle">@android:style/Widget.CompoundButton.RadioButton</item>
        <item name="android:switchStyle">@android:style/Widget.CompoundButton.Switch</item>
        <item name="android:checkedTextViewStyle">@android:style/Widget.CheckedTextView</item>
        <item name="android:starStyle">@android:style/Widget.CompoundButton.Star</item>
        <item name="android:editTextStyle">@android:style/Widget.EditText</item>
        <item name="android:autoCompleteTextViewStyle">@android:style/Widget.AutoCompleteTextView</item>
        <item name="android:spinnerStyle">@android:style/Widget.Spinner</item>
        <item name="android:spinnerItemStyle">@android:style/Widget.TextView.SpinnerItem</item>
        <item name="android:spinnerDropDownItemStyle">@android:style/Widget.DropDownItem</item>
        <item name="android:dropDownItemStyle">@android:style/Widget.DropDownItem</item>
        <item name="android:progressBarStyle">@android:style/Widget.ProgressBar</item>
        <item name="android:progressBarStyleLarge">@android:style/Widget.ProgressBar.Large</item>
        <item name="android:progressBarStyleSmall">@android:style/Widget.ProgressBar.Small</item>
        <item name="android:progressBarStyleSmallTitle">@android:style/Widget.ProgressBar.Small</item>
        <item name="android:progressBarStyleHorizontal">@android:style/Widget.ProgressBar.Horizontal</item>
        <item name="android:seekBarStyle">@android:style/Widget.SeekBar</item>
        <item name="android:ratingBarStyle">@android:style/Widget.RatingBar</item>
        <item name="android:ratingBarStyleIndicator">@android:style/Widget.RatingBar.Indicator</item>
        <item name="android:ratingBarStyleSmall">@android:style/Widget.RatingBar.Small</item>
        <item name="android:listViewStyle">@android:style/Widget.ListView</item>
        <item name="android:listViewWhiteStyle">@android:style/Widget.ListView</item>
        <item name="android:dropDownListViewStyle">@android:style/Widget.ListView.DropDown</item>
        <item name="android:expandableListViewStyle">@android:style/Widget.ExpandableListView</item>
        <item name="android:recyclerViewStyle">@android:style/Widget.RecyclerView</item>
        <item name="android:absListViewStyle">@android:style/Widget.AbsListView</item>
        <item name="android:searchViewStyle">@android:style/Widget.SearchView</item>
        <item name="android:dropDownSpinnerStyle">?android:attr/spinnerStyle</item>
        <item name="android:actionDropDownStyle">?android:attr/spinnerStyle</item>
        <item name="android:segmentedButtonStyle">?android:attr/buttonBarStyle</item>
        <item name="android:indeterminateProgressStyle">?android:attr/progressBarStyle</item>
        <item name="android:progressBarStyleInverse">?android:attr/progressBarStyle</item>
        <item name="android:progressBarStyleLargeInverse">?android:attr/progressBarStyleLarge</item>
        <item name="android:progressBarStyleSmallInverse">?android:attr/progressBarStyleSmall</item>
        <item name="android:cardViewStyle">@android:style/Widget.CardView</item>
        <item name="android:toolbarStyle">@android:style/Widget.Toolbar</item>
        <item name="android:actionBarTabStyle">@android:style/Widget.ActionBar.TabView</item>
        <item name="android:gridViewStyle">@android:style/Widget.GridView</item>
        <item name="android:popupMenuStyle">@android:style/Widget.PopupMenu</item>
        <item name="android:popupWindowStyle">@android:style/Widget.PopupWindow</item>
        <item name="android:quickContactBadgeStyleWindowSmall">@android:style/Widget</item>
        <item name="android:quickContactBadgeStyleWindowMedium">@android:style/Widget</item>
        <item name="android:quickContactBadgeStyleWindowLarge">@android:style/Widget</item>
        <item name="android:buttonBarPositiveButtonStyle">?android:attr/buttonBarButtonStyle</item>
        <item name="android:buttonBarNegativeButtonStyle">?android:attr/buttonBarButtonStyle</item>
        <item name="android:buttonBarNeutralButtonStyle">?android:attr/buttonBarButtonStyle</item>
    </style>

    <!-- The light theme. -->
    <style name="Theme.Light">
        <item name="android:isLightTheme">true</item>
        <item name="android:colorBackground">@android:color/background_light</item>
        <item name="android:colorBackgroundFloating">@android:color/floating_light</item>
        <item name="android:colorForeground">@android:color/foreground_light</item>
        <item name="android:colorForegroundInverse">@android:color/foreground_dark</item>
        <item name="android:colorError">@android:color/error_light</item>
        <item name="android:colorAccent">@android:color/accent_light</item>
        <item name="android:colorAccentDefault">@android:color/accent_light</item>
        <item name="android:colorBarMaterial">@android:color/bar_light</item>
        <item name="android:colorPrimary">@android:color/bar_light</item>
        <item name="android:colorPrimaryDark">@android:color/bar_light</item>
        <item name="android:textColorLinkInverse">@android:color/accent_dark</item>
        <item name="android:windowLightStatusBar">true</item>
    </style>
</resources>
