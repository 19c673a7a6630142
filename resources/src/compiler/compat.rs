//! Names from AppCompat, Material Components and later Androids, which real apps use freely.

fn listed(list: &str, name: &str) -> bool {
    list.split_ascii_whitespace().any(|candidate| candidate == name)
}

/// The framework's spelling of a library's attribute. Most have the same name in both.
pub(super) fn framework_attr(name: &str) -> &str {
    match name {
        "srcCompat" => "src",
        "buttonCompat" => "button",
        "checkMarkCompat" => "checkMark",
        "drawableLeftCompat" => "drawableLeft",
        "drawableTopCompat" => "drawableTop",
        "drawableRightCompat" => "drawableRight",
        "drawableBottomCompat" => "drawableBottom",
        "drawableStartCompat" => "drawableStart",
        "drawableEndCompat" => "drawableEnd",
        "colorPrimaryVariant" => "colorPrimaryDark",
        "materialButtonStyle" => "buttonStyle",
        same => same,
    }
}

/// For a Material theme attribute that the app reads but never sets: the framework's nearest in meaning.
pub(super) fn stand_in(name: &str) -> Option<&'static str> {
    const STAND_INS: [(&str, &str); 12] = [
        ("colorBackgroundFloating", "colorSurface colorSurfaceVariant colorSurfaceContainer"),
        ("colorPrimary", "colorPrimarySurface colorPrimaryContainer"),
        ("colorAccent", "colorSecondaryVariant colorSecondaryContainer colorTertiary"),
        ("textColorPrimary", "colorOnSurface colorOnBackground"),
        ("textColorSecondary", "colorOnSurfaceVariant colorOutline"),
        ("textColorPrimaryInverse", "colorOnPrimary colorOnSecondary colorOnError colorOnPrimarySurface"),
        ("textAppearanceLarge", "textAppearanceHeadline4 textAppearanceHeadline5 textAppearanceHeadline6"),
        (
            "textAppearanceLarge",
            "textAppearanceHeadlineMedium textAppearanceHeadlineSmall textAppearanceTitleLarge",
        ),
        ("textAppearanceMedium", "textAppearanceSubtitle1 textAppearanceBody1 textAppearanceTitleMedium"),
        ("textAppearanceMedium", "textAppearanceBodyLarge"),
        ("textAppearanceSmall", "textAppearanceSubtitle2 textAppearanceBody2 textAppearanceCaption"),
        ("textAppearanceSmall", "textAppearanceTitleSmall textAppearanceBodyMedium textAppearanceBodySmall"),
    ];
    STAND_INS.iter().find(|row| listed(row.1, name)).map(|row| row.0)
}

/// Whether an attribute belongs to a library that viewloom does not have.
pub(super) fn is_library_attr(name: &str) -> bool {
    const PREFIXES: &str = "layout_constraint layout_goneMargin layout_anchor layout_collapse layout_scroll colorOn \
        colorSurface colorTertiary colorOutline shapeAppearance windowSplashScreen";
    const NAMES: &str = "layout_behavior layout_optimizationLevel colorSwitchThumbNormal colorErrorContainer \
        colorPrimaryInverse postSplashScreenTheme preferenceTheme materialAlertDialogTheme snackbarStyle \
        bottomSheetDialogTheme textInputStyle drawerArrowStyle cornerRadius rippleColor";
    stand_in(name).is_some()
        || listed(NAMES, name)
        || PREFIXES.split(' ').any(|prefix| name.starts_with(prefix))
}

/// Whether a tag names a view of Android's support libraries.
pub(super) fn is_library_tag(tag: &str) -> bool {
    ["androidx.", "android.support.", "com.google.android."].iter().any(|prefix| tag.starts_with(prefix))
}

/// Whether an `android:` attribute came after Android 10.
pub(super) fn is_newer_attr(name: &str) -> bool {
    const NAMES: &str = "accessibilityDataSensitive allowClickWhenDisabled animatedImageDrawable \
        autoHandwritingEnabled clipToOutline dialTint dialTintMode enableOnBackInvokedCallback \
        enableTextStylingShortcuts focusedSearchResultHighlightColor hand_hourTint hand_minuteTint hand_second \
        hand_secondTint htmlDescription importantForContentCapture isCredential lStar lineBreakStyle \
        lineBreakWordStyle maxResizeHeight maxResizeWidth preferKeepClear previewLayout scrollCaptureHint \
        searchResultHighlightColor shiftDrawingOffsetForStartOverhang targetCellHeight targetCellWidth \
        useBoundsForWidth useLocalePreferredLineHeightForMinimum windowBackgroundBlurRadius \
        windowBlurBehindEnabled windowBlurBehindRadius windowLayoutAffinity windowNoMoveAnimation \
        windowOptOutEdgeToEdgeEnforcement";
    listed(NAMES, name) || name.starts_with("windowSplashScreen") || name.starts_with("handwritingBounds")
}

/// Whether an `android:` attribute is one that Android keeps to itself, but old build tools let apps use.
pub(super) fn is_private_attr(name: &str) -> bool {
    listed(
        "layout_minHeight layout_maxHeight internalMinHeight internalMaxHeight internalMinWidth internalMaxWidth",
        name,
    )
}

/// Whether a flag of the manifest's `configChanges` came after Android 10.
pub(super) fn is_newer_flag(name: &str) -> bool {
    listed("fontWeightAdjustment grammaticalGender assetsPaths resourcesUnused", name)
}
