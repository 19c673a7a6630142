<resources>
    <style name="Widget" parent="" />
    <style name="Widget.TextView">
        <item name="android:textAppearance">?android:attr/textAppearanceSmall</item>
    </style>
    <style name="Widget.TextView.ListSeparator">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:textAppearance">@android:style/TextAppearance.Body2</item>
        <item name="android:textColor">?android:attr/colorAccent</item>
        <item name="android:paddingStart">8dp</item>
        <item name="android:paddingEnd">8dp</item>
        <item name="android:paddingTop">16dp</item>
        <item name="android:paddingBottom">8dp</item>
    </style>
    <style name="Widget.TextView.SpinnerItem">
        <item name="android:textAlignment">viewStart</item>
        <item name="android:textAppearance">?android:attr/textAppearanceListItem</item>
        <item name="android:singleLine">true</item>
        <item name="android:ellipsize">end</item>
    </style>
    <style name="Widget.ScrollView">
        <item name="android:scrollbars">vertical</item>
    </style>
    <style name="Widget.HorizontalScrollView">
        <item name="android:scrollbars">horizontal</item>
    </style>

    <!-- Buttons. -->
    <style name="Widget.Button">
        <item name="android:background">@android:drawable/btn_default</item>
        <item name="android:textAppearance">?android:attr/textAppearanceButton</item>
        <item name="android:minWidth">88dp</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:gravity">center</item>
        <item name="android:focusable">true</item>
        <item name="android:clickable">true</item>
    </style>
    <style name="Widget.Button.Small">
        <item name="android:background">@android:drawable/btn_default_small</item>
        <item name="android:minWidth">48dp</item>
    </style>
    <style name="Widget.Button.Inset" parent="@android:style/Widget.Button.Small" />
    <style name="Widget.Button.Toggle">
        <item name="android:background">@android:drawable/btn_toggle</item>
        <item name="android:textColor">@android:color/text_toggle</item>
        <item name="android:textOn">@android:string/toggle_on</item>
        <item name="android:textOff">@android:string/toggle_off</item>
    </style>
    <style name="Widget.Button.Colored">
        <item name="android:background">@android:drawable/btn_colored</item>
        <item name="android:textAppearance">@android:style/TextAppearance.Widget.Button.Colored</item>
    </style>
    <style name="Widget.Button.Borderless">
        <item name="android:background">@android:drawable/btn_borderless</item>
    </style>
    <style name="Widget.Button.Borderless.Small">
        <item name="android:minWidth">48dp</item>
    </style>
    <style name="Widget.Button.Borderless.Colored">
        <item name="android:textAppearance">@android:style/TextAppearance.Widget.Button.Borderless.Colored</item>
    </style>
    <style name="Widget.ImageButton">
        <item name="android:background">@android:drawable/btn_default_small</item>
        <item name="android:scaleType">center</item>
        <item name="android:minWidth">48dp</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:focusable">true</item>
        <item name="android:clickable">true</item>
    </style>
    <style name="Widget.ActionButton">
        <item name="android:background">?android:attr/actionBarItemBackground</item>
        <item name="android:minWidth">48dp</item>
        <item name="android:minHeight">48dp</item>
    </style>
    <style name="Widget.ActionButton.Overflow">
        <item name="android:src">@android:drawable/ic_menu_more</item>
    </style>
    <style name="ButtonBar" parent="">
        <item name="android:paddingStart">4dp</item>
        <item name="android:paddingEnd">4dp</item>
    </style>
    <style name="Widget.ButtonBar" parent="@android:style/ButtonBar" />
    <style name="MediaButton" parent="">
        <item name="android:background">@android:drawable/btn_borderless</item>
        <item name="android:layout_width">72dp</item>
        <item name="android:layout_height">52dp</item>
    </style>
    <style name="MediaButton.Play">
        <item name="android:src">@android:drawable/ic_media_play</item>
    </style>
    <style name="MediaButton.Pause">
        <item name="android:src">@android:drawable/ic_media_pause</item>
    </style>
    <style name="MediaButton.Next">
        <item name="android:src">@android:drawable/ic_media_next</item>
    </style>
    <style name="MediaButton.Previous">
        <item name="android:src">@android:drawable/ic_media_previous</item>
    </style>
    <style name="MediaButton.Ffwd">
        <item name="android:src">@android:drawable/ic_media_ff</item>
    </style>
    <style name="MediaButton.Rew">
        <item name="android:src">@android:drawable/ic_media_rew</item>
    </style>

    <!-- Choices and fields. -->
    <style name="Widget.CompoundButton">
        <item name="android:background">@android:drawable/control_background</item>
        <item name="android:textAppearance">?android:attr/textAppearance</item>
        <item name="android:gravity">start|center_vertical</item>
        <item name="android:minHeight">40dp</item>
        <item name="android:focusable">true</item>
        <item name="android:clickable">true</item>
    </style>
    <style name="Widget.CompoundButton.CheckBox">
        <item name="android:button">?android:attr/listChoiceIndicatorMultiple</item>
    </style>
    <style name="Widget.CompoundButton.RadioButton">
        <item name="android:button">?android:attr/listChoiceIndicatorSingle</item>
    </style>
    <style name="Widget.CompoundButton.Star">
        <item name="android:button">@android:drawable/btn_star</item>
    </style>
    <style name="Widget.CompoundButton.Switch">
        <item name="android:track">@android:drawable/switch_track</item>
        <item name="android:thumb">@android:drawable/switch_thumb</item>
        <item name="android:switchPadding">12dp</item>
        <item name="android:paddingLeft">6dp</item>
        <item name="android:paddingRight">6dp</item>
    </style>
    <style name="Widget.CheckedTextView" parent="@android:style/Widget.TextView">
        <item name="android:textAlignment">viewStart</item>
    </style>
    <style name="Widget.EditText">
        <item name="android:background">?android:attr/editTextBackground</item>
        <item name="android:textAppearance">?android:attr/textAppearance</item>
        <item name="android:textColor">?android:attr/editTextColor</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:focusable">true</item>
        <item name="android:focusableInTouchMode">true</item>
        <item name="android:clickable">true</item>
    </style>
    <style name="Widget.AutoCompleteTextView" parent="@android:style/Widget.EditText">
        <item name="android:popupBackground">@android:drawable/menu_frame</item>
    </style>
    <style name="Widget.SearchView" parent="@android:style/Widget.EditText">
        <item name="android:searchIcon">@android:drawable/ic_menu_search</item>
        <item name="android:closeIcon">@android:drawable/ic_menu_close_clear_cancel</item>
        <item name="android:drawablePadding">8dp</item>
        <item name="android:minWidth">200dp</item>
    </style>
    <style name="Widget.Spinner">
        <item name="android:background">@android:drawable/btn_dropdown</item>
        <item name="android:paddingStart">16dp</item>
        <item name="android:paddingEnd">40dp</item>
        <item name="android:popupBackground">@android:drawable/menu_frame</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:clickable">true</item>
    </style>

    <!-- Values. -->
    <style name="Widget.ProgressBar">
        <item name="android:indeterminateOnly">true</item>
        <item name="android:indeterminateDrawable">@android:drawable/progress_spinner</item>
        <item name="android:minWidth">48dp</item>
        <item name="android:maxWidth">48dp</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:maxHeight">48dp</item>
    </style>
    <style name="Widget.ProgressBar.Large">
        <item name="android:minWidth">76dp</item>
        <item name="android:maxWidth">76dp</item>
        <item name="android:minHeight">76dp</item>
        <item name="android:maxHeight">76dp</item>
    </style>
    <style name="Widget.ProgressBar.Small">
        <item name="android:minWidth">16dp</item>
        <item name="android:maxWidth">16dp</item>
        <item name="android:minHeight">16dp</item>
        <item name="android:maxHeight">16dp</item>
    </style>
    <style name="Widget.ProgressBar.Horizontal" parent="">
        <item name="android:progressDrawable">@android:drawable/progress_horizontal</item>
        <item name="android:indeterminateOnly">false</item>
        <item name="android:indeterminateDrawable">@null</item>
        <item name="android:minWidth">48dp</item>
        <item name="android:minHeight">6dp</item>
        <item name="android:maxHeight">6dp</item>
    </style>
    <style name="Widget.SeekBar" parent="@android:style/Widget.ProgressBar.Horizontal">
        <item name="android:thumb">@android:drawable/seek_thumb</item>
        <item name="android:paddingStart">16dp</item>
        <item name="android:paddingEnd">16dp</item>
        <item name="android:focusable">true</item>
    </style>
    <style name="Widget.SeekBar.Discrete">
        <item name="android:tickMark">@android:drawable/tick_mark</item>
    </style>
    <style name="Widget.RatingBar">
        <item name="android:progressDrawable">@android:drawable/rating_star</item>
        <item name="android:minHeight">40dp</item>
    </style>
    <style name="Widget.RatingBar.Indicator">
        <item name="android:isIndicator">true</item>
        <item name="android:minHeight">32dp</item>
    </style>
    <style name="Widget.RatingBar.Small">
        <item name="android:isIndicator">true</item>
        <item name="android:minHeight">16dp</item>
    </style>

    <!-- Lists. -->
    <style name="Widget.AbsListView">
        <item name="android:scrollbars">vertical</item>
        <item name="android:listSelector">?android:attr/listChoiceBackgroundIndicator</item>
    </style>
    <style name="Widget.ListView" parent="@android:style/Widget.AbsListView">
        <item name="android:divider">?android:attr/listDivider</item>
    </style>
    <style name="Widget.ListView.DropDown">
        <item name="android:divider">@null</item>
    </style>
    <style name="Widget.GridView" parent="@android:style/Widget.AbsListView" />
    <style name="Widget.ExpandableListView" parent="@android:style/Widget.ListView">
        <item name="android:groupIndicator">@android:drawable/expander</item>
    </style>
    <style name="Widget.RecyclerView">
        <item name="android:listSelector">?android:attr/listChoiceBackgroundIndicator</item>
        <item name="android:drawSelectorOnTop">true</item>
        <item name="android:nestedScrollingEnabled">true</item>
    </style>
    <style name="ListItem" parent="">
        <item name="android:textAlignment">viewStart</item>
        <item name="android:textAppearance">?android:attr/textAppearanceListItem</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:minHeight">?android:attr/listPreferredItemHeightSmall</item>
        <item name="android:paddingStart">?android:attr/listPreferredItemPaddingStart</item>
        <item name="android:paddingEnd">?android:attr/listPreferredItemPaddingEnd</item>
    </style>
    <style name="Widget.DropDownItem" parent="@android:style/ListItem">
        <item name="android:singleLine">true</item>
        <item name="android:ellipsize">end</item>
    </style>

    <!-- Containers. -->
    <style name="Widget.CardView">
        <item name="android:cardBackgroundColor">?android:attr/colorBackgroundFloating</item>
        <item name="android:cardCornerRadius">12dp</item>
        <item name="android:cardElevation">2dp</item>
    </style>
    <style name="Widget.Toolbar">
        <item name="android:minHeight">?android:attr/actionBarSize</item>
        <item name="android:contentInsetStart">16dp</item>
        <item name="android:titleTextAppearance">@android:style/TextAppearance.Widget.ActionBar.Title</item>
        <item name="android:subtitleTextAppearance">@android:style/TextAppearance.Widget.ActionBar.Subtitle</item>
    </style>
    <style name="Widget.ActionBar.TabView" parent="@android:style/Widget.ActionBar.TabText">
        <item name="android:background">?android:attr/selectableItemBackground</item>
        <item name="android:gravity">center</item>
        <item name="android:minHeight">48dp</item>
        <item name="android:paddingHorizontal">16dp</item>
        <item name="android:paddingVertical">8dp</item>
        <item name="android:maxLines">2</item>
    </style>

    <!-- Windows. -->
    <style name="Widget.ActionBar">
        <item name="android:background">@android:drawable/title_bar</item>
        <item name="android:height">?android:attr/actionBarSize</item>
        <item name="android:titleTextStyle">@android:style/TextAppearance.Widget.ActionBar.Title</item>
    </style>
    <style name="Widget.ActionBar.TabText">
        <item name="android:textAppearance">@android:style/TextAppearance.Body2</item>
        <item name="android:textColor">@android:color/tab_indicator_text</item>
    </style>
    <style name="Widget.PopupWindow">
        <item name="android:popupBackground">@android:drawable/menu_frame</item>
        <item name="android:popupElevation">8dp</item>
        <item name="android:popupAnimationStyle">@android:style/Animation.Popup</item>
    </style>
    <style name="WindowTitle" parent="">
        <item name="android:textAppearance">@android:style/TextAppearance.WindowTitle</item>
        <item name="android:gravity">center_vertical</item>
        <item name="android:textAlignment">viewStart</item>
        <item name="android:paddingStart">16dp</item>
        <item name="android:paddingEnd">16dp</item>
        <item name="android:singleLine">true</item>
        <item name="android:ellipsize">end</item>
    </style>
    <style name="WindowTitle.Inverse">
        <item name="android:textColor">?android:attr/textColorPrimaryInverse</item>
    </style>
    <style name="WindowTitleBackground" parent="">
        <item name="android:background">@android:drawable/title_bar</item>
    </style>
    <style name="WindowTitleBackground.Dialog">
        <item name="android:background">@null</item>
    </style>
    <style name="Animation" parent="" />
    <!-- Only the upper activity moves, and nothing fades: that is a plain copy for the compositor. -->
    <style name="Animation.Activity">
        <item name="android:activityOpenEnterAnimation">@android:anim/activity_open_enter</item>
        <item name="android:activityCloseExitAnimation">@android:anim/activity_close_exit</item>
        <item name="android:taskOpenEnterAnimation">@android:anim/task_open_enter</item>
        <item name="android:taskCloseExitAnimation">@android:anim/task_close_exit</item>
        <item name="android:taskToFrontEnterAnimation">@android:anim/task_open_enter</item>
        <item name="android:taskToBackExitAnimation">@android:anim/task_close_exit</item>
    </style>
    <style name="Animation.Dialog">
        <item name="android:windowEnterAnimation">@android:anim/fade_in</item>
        <item name="android:windowExitAnimation">@android:anim/fade_out</item>
    </style>
    <style name="Animation.Toast" parent="@android:style/Animation.Dialog" />
    <style name="Animation.Translucent" parent="@android:style/Animation.Dialog" />
</resources>
