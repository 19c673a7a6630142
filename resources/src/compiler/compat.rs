//! Names from AppCompat, Material Components and later Androids, which real apps use freely.

pub(super) fn listed(list: &str, name: &str) -> bool {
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

/// Whether an attribute belongs to a library that viewloom does not have.
pub(super) fn is_library_attr(name: &str) -> bool {
    const PREFIXES: &str = "layout_constraint layout_goneMargin layout_anchor layout_collapse layout_scroll \
        shapeAppearance shapeCorner windowSplashScreen elevationOverlay motionDuration motionEasing motionSpring";
    const NAMES: &str = "layout_behavior layout_optimizationLevel layout_insetEdge layout_dodgeInsetEdges \
        colorSwitchThumbNormal cornerRadius cornerFamily cornerSize rippleColor scrimBackground isMaterialTheme \
        isMaterial3Theme dynamicColorThemeOverlay minTouchTargetSize";
    // Each has theme attributes such as chipStyle, chipGroupStyle and bottomSheetDialogTheme.
    const COMPONENTS: &str = "appBarLayout badge bottomAppBar bottomNavigation bottomSheet cardView chip \
        circularProgress collapsingToolbar coordinatorLayout drawerArrow drawerLayout extendedFloatingActionButton \
        floatingActionButton linearProgress material navigationRail navigationView postSplashScreen preference \
        recyclerView sideSheet slider snackbar switchPreference tabSecondary tabStyle textInput toolbar tooltip";
    let starts = |list: &str| list.split_ascii_whitespace().any(|prefix| name.starts_with(prefix));
    super::stand_ins::stand_in(name).is_some()
        || listed(NAMES, name)
        || starts(PREFIXES)
        || (starts(COMPONENTS) && ["Style", "Theme", "Overlay"].iter().any(|end| name.ends_with(end)))
}

/// Whether a resource is one that AppCompat or Material Components define.
pub(super) fn is_library_resource(name: &str) -> bool {
    const BEHAVIORS: &str = "appbar_scrolling_view searchbar_scrolling_view bottom_sheet side_sheet \
        hide_bottom_view_on_scroll fab_transformation_scrim fab_transformation_sheet";
    name.strip_suffix("_behavior").is_some_and(|behavior| listed(BEHAVIORS, behavior))
        || ["abc_", "design_", "mtrl_", "m3_"].iter().any(|prefix| name.starts_with(prefix))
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
