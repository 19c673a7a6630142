<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.DayNight.NoActionBar" />

    <style name="Brand">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">64dp</item>
        <item name="android:fontFamily">sans-serif-medium</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:paddingStart">14dp</item>
        <item name="android:textColor">?android:attr/textColorPrimary</item>
        <item name="android:textSize">20sp</item>
    </style>

    <style name="Tab">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">44dp</item>
        <item name="android:background">@drawable/tab</item>
        <item name="android:clickable">true</item>
        <item name="android:drawablePadding">12dp</item>
        <item name="android:drawableTint">@color/tab_content</item>
        <item name="android:fontFamily">sans-serif-medium</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:paddingHorizontal">14dp</item>
        <item name="android:textAlignment">viewStart</item>
        <item name="android:textColor">@color/tab_content</item>
        <item name="android:textSize">15sp</item>
    </style>

    <style name="Page">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:orientation">vertical</item>
        <item name="android:paddingHorizontal">14dp</item>
        <item name="android:paddingBottom">10dp</item>
    </style>

    <style name="Card">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_margin">6dp</item>
        <item name="android:background">@drawable/card</item>
        <item name="android:orientation">vertical</item>
        <item name="android:padding">@dimen/card_padding</item>
    </style>

    <style name="Card.Stat">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_weight">1</item>
    </style>

    <style name="CardTitle">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_marginBottom">8dp</item>
        <item name="android:fontFamily">sans-serif-medium</item>
    </style>

    <style name="Row">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
    </style>

    <style name="Choice">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_marginEnd">20dp</item>
    </style>

    <style name="Figure">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:singleLine">true</item>
        <item name="android:textColor">?android:attr/textColorPrimary</item>
        <item name="android:textSize">@dimen/figure</item>
    </style>

    <style name="Round">
        <item name="android:layout_width">52dp</item>
        <item name="android:layout_height">52dp</item>
        <item name="android:background">@drawable/round</item>
        <item name="android:padding">0dp</item>
        <item name="android:tint">@android:color/white</item>
        <item name="android:tintMode">src_in</item>
    </style>

    <style name="Bar">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_marginHorizontal">5dp</item>
        <item name="android:layout_weight">1</item>
        <item name="android:background">@drawable/bar</item>
    </style>

    <style name="Cell">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_weight">1</item>
        <item name="android:gravity">center_horizontal</item>
        <item name="android:orientation">vertical</item>
    </style>

    <style name="Picture">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">64dp</item>
        <item name="android:layout_marginHorizontal">6dp</item>
        <item name="android:background">?android:attr/colorButtonNormal</item>
        <item name="android:src">@drawable/hills</item>
    </style>

    <style name="Icon">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">24dp</item>
        <item name="android:layout_weight">1</item>
        <item name="android:tint">?android:attr/colorAccent</item>
        <item name="android:tintMode">src_in</item>
    </style>

    <style name="Swatch">
        <item name="android:layout_width">40dp</item>
        <item name="android:layout_height">40dp</item>
        <item name="android:layout_marginTop">6dp</item>
        <item name="android:layout_marginBottom">10dp</item>
        <item name="android:background">@drawable/swatch</item>
    </style>

    <style name="Block">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_margin">3dp</item>
        <item name="android:background">@drawable/block</item>
        <item name="android:gravity">center</item>
        <item name="android:paddingHorizontal">@dimen/block_padding</item>
        <item name="android:paddingVertical">9dp</item>
        <item name="android:singleLine">true</item>
        <item name="android:textSize">@dimen/label</item>
        <item name="android:textColor">?android:attr/textColorPrimary</item>
    </style>
</resources>
