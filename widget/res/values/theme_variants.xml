<resources>
    <!-- Dark. -->
    <style name="Theme.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.NoTitleBar.Fullscreen">
        <item name="android:windowFullscreen">true</item>
    </style>
    <style name="Theme.Dialog">
        <item name="android:windowBackground">@android:drawable/dialog_frame</item>
        <item name="android:colorBackground">?android:attr/colorBackgroundFloating</item>
        <item name="android:windowIsFloating">true</item>
        <item name="android:windowElevation">@android:dimen/dialog_elevation</item>
        <item name="android:windowTitleStyle">@android:style/WindowTitle.Dialog</item>
        <item name="android:windowCloseOnTouchOutside">true</item>
        <item name="android:backgroundDimEnabled">true</item>
        <item name="android:windowTitleBackgroundStyle">@android:style/WindowTitleBackground.Dialog</item>
        <item name="android:windowAnimationStyle">@android:style/Animation.Dialog</item>
    </style>
    <style name="Theme.Dialog.MinWidth">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>
    <style name="Theme.Dialog.Alert" parent="@android:style/Theme.Dialog.MinWidth" />
    <style name="Theme.Dialog.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Dialog.NoTitleBar.MinWidth">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>
    <style name="Theme.Panel">
        <item name="android:windowBackground">@android:color/transparent</item>
        <item name="android:windowNoTitle">true</item>
        <item name="android:windowIsFloating">true</item>
        <item name="android:windowIsTranslucent">true</item>
    </style>
    <style name="Theme.DialogWhenLarge" />
    <style name="Theme.DialogWhenLarge.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Black">
        <item name="android:colorBackground">@android:color/black</item>
    </style>
    <style name="Theme.Black.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Black.NoTitleBar.Fullscreen">
        <item name="android:windowFullscreen">true</item>
    </style>

    <!-- Light. -->
    <style name="Theme.Light.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Light.NoTitleBar.Fullscreen">
        <item name="android:windowFullscreen">true</item>
    </style>
    <style name="Theme.Light.Dialog">
        <item name="android:windowBackground">@android:drawable/dialog_frame</item>
        <item name="android:colorBackground">?android:attr/colorBackgroundFloating</item>
        <item name="android:windowIsFloating">true</item>
        <item name="android:windowElevation">@android:dimen/dialog_elevation</item>
        <item name="android:windowTitleStyle">@android:style/WindowTitle.Dialog</item>
        <item name="android:windowCloseOnTouchOutside">true</item>
        <item name="android:backgroundDimEnabled">true</item>
        <item name="android:windowTitleBackgroundStyle">@android:style/WindowTitleBackground.Dialog</item>
        <item name="android:windowAnimationStyle">@android:style/Animation.Dialog</item>
    </style>
    <style name="Theme.Light.Dialog.MinWidth">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>
    <style name="Theme.Light.Dialog.Alert" parent="@android:style/Theme.Light.Dialog.MinWidth" />
    <style name="Theme.Light.Dialog.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Light.Dialog.NoTitleBar.MinWidth">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>
    <style name="Theme.Light.Panel">
        <item name="android:windowBackground">@android:color/transparent</item>
        <item name="android:windowNoTitle">true</item>
        <item name="android:windowIsFloating">true</item>
        <item name="android:windowIsTranslucent">true</item>
    </style>
    <style name="Theme.Light.DialogWhenLarge" />
    <style name="Theme.Light.DialogWhenLarge.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Light.DarkActionBar">
        <item name="android:colorPrimary">@android:color/bar_dark</item>
        <item name="android:colorBarMaterial">?android:attr/colorPrimary</item>
        <item name="android:colorPrimaryDark">@android:color/bar_dark</item>
        <item name="android:windowLightStatusBar">false</item>
        <item name="android:windowTitleStyle">@android:style/WindowTitle.Inverse</item>
        <item name="android:actionBarTheme">@android:style/ThemeOverlay.Dark.ActionBar</item>
    </style>

    <!-- Light by day and dark at night: values-night changes the parents. -->
    <style name="Theme.DayNight" parent="@android:style/Theme.Light" />
    <style name="Theme.DayNight.DarkActionBar" parent="@android:style/Theme.Light.DarkActionBar" />
    <style name="Theme.DayNight.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.DayNight.NoTitleBar.Fullscreen">
        <item name="android:windowFullscreen">true</item>
    </style>
    <style name="Theme.DayNight.Dialog">
        <item name="android:windowBackground">@android:drawable/dialog_frame</item>
        <item name="android:colorBackground">?android:attr/colorBackgroundFloating</item>
        <item name="android:windowIsFloating">true</item>
        <item name="android:windowElevation">@android:dimen/dialog_elevation</item>
        <item name="android:windowTitleStyle">@android:style/WindowTitle.Dialog</item>
        <item name="android:windowCloseOnTouchOutside">true</item>
        <item name="android:backgroundDimEnabled">true</item>
        <item name="android:windowTitleBackgroundStyle">@android:style/WindowTitleBackground.Dialog</item>
        <item name="android:windowAnimationStyle">@android:style/Animation.Dialog</item>
    </style>
    <style name="Theme.DayNight.Dialog.MinWidth">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>
    <style name="Theme.DayNight.Dialog.Alert" parent="@android:style/Theme.DayNight.Dialog.MinWidth" />
    <style name="Theme.DayNight.Dialog.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.DayNight.Dialog.NoTitleBar.MinWidth">
        <item name="android:windowMinWidthMajor">@android:dimen/dialog_min_width_major</item>
        <item name="android:windowMinWidthMinor">@android:dimen/dialog_min_width_minor</item>
    </style>

    <!-- Windows that show what lies behind them. -->
    <style name="Theme.Translucent">
        <item name="android:windowBackground">@android:color/transparent</item>
        <item name="android:windowIsTranslucent">true</item>
        <item name="android:windowAnimationStyle">@android:style/Animation.Translucent</item>
    </style>
    <style name="Theme.Translucent.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Translucent.NoTitleBar.Fullscreen">
        <item name="android:windowFullscreen">true</item>
    </style>
    <style name="Theme.Wallpaper">
        <item name="android:windowBackground">@android:color/transparent</item>
        <item name="android:windowShowWallpaper">true</item>
    </style>
    <style name="Theme.Wallpaper.NoTitleBar">
        <item name="android:windowNoTitle">true</item>
    </style>
    <style name="Theme.Wallpaper.NoTitleBar.Fullscreen">
        <item name="android:windowFullscreen">true</item>
    </style>
    <style name="Theme.NoDisplay">
        <item name="android:windowBackground">@null</item>
        <item name="android:windowNoTitle">true</item>
        <item name="android:windowIsTranslucent">true</item>
        <item name="android:windowNoDisplay">true</item>
        <item name="android:windowDisablePreview">true</item>
    </style>
</resources>
