<resources>
    <!-- A dialog keeps the colours of its activity, and replaces all that the theme says of the window. -->
    <style name="ThemeOverlay.Dialog">
        <item name="android:windowBackground">@android:drawable/dialog_frame</item>
        <item name="android:windowElevation">@android:dimen/dialog_elevation</item>
        <item name="android:windowIsFloating">true</item>
        <item name="android:windowNoTitle">false</item>
        <item name="android:windowFullscreen">false</item>
        <item name="android:windowShowWallpaper">false</item>
        <item name="android:windowCloseOnTouchOutside">true</item>
        <item name="android:backgroundDimEnabled">true</item>
        <item name="android:listPreferredItemPaddingStart">?android:attr/dialogPreferredPadding</item>
        <item name="android:listPreferredItemPaddingEnd">?android:attr/dialogPreferredPadding</item>
        <item name="android:windowTitleStyle">@android:style/WindowTitle.Dialog</item>
        <item name="android:windowTitleBackgroundStyle">@android:style/WindowTitleBackground.Dialog</item>
        <item name="android:windowAnimationStyle">@android:style/Animation.Dialog</item>
    </style>
    <style name="ThemeOverlay.Dialog.Alert">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>
    <style name="ThemeOverlay.Presentation">
        <item name="android:windowBackground">?android:attr/colorBackground</item>
        <item name="android:windowIsFloating">false</item>
        <item name="android:windowIsTranslucent">false</item>
        <item name="android:windowNoTitle">true</item>
        <item name="android:windowShowWallpaper">false</item>
        <item name="android:windowCloseOnTouchOutside">false</item>
        <item name="android:backgroundDimEnabled">false</item>
    </style>
    <style name="WindowTitle.Dialog">
        <item name="android:textAppearance">@android:style/TextAppearance.DialogWindowTitle</item>
        <item name="android:paddingStart">?android:attr/dialogPreferredPadding</item>
        <item name="android:paddingEnd">?android:attr/dialogPreferredPadding</item>
    </style>
    <style name="Animation.Popup">
        <item name="android:windowEnterAnimation">@android:anim/popup_fade_in</item>
        <item name="android:windowExitAnimation">@android:anim/popup_fade_out</item>
    </style>
    <style name="Widget.PopupMenu" parent="@android:style/Widget.PopupWindow" />

    <!-- For screens under 320dp across; values-sw320dp has the usual ones. -->
    <dimen name="dialog_padding">16dp</dimen>
    <dimen name="dialog_elevation">8dp</dimen>

    <item name="no_id" type="id" />

    <string name="menu_more">More</string>
    <string name="menu_overflow">More options</string>
    <string name="navigate_up">Navigate up</string>
</resources>
