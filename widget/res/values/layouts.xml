<resources>
    <item name="preference_category" type="layout">@android:layout/preference_heading</item>
    <item name="test_list_item" type="layout">@android:layout/simple_list_item_1</item>
    <item name="select_dialog_item" type="layout">@android:layout/simple_list_item_1</item>
    <item name="select_dialog_multichoice" type="layout">@android:layout/simple_list_item_multiple_choice</item>
    <item name="select_dialog_singlechoice" type="layout">@android:layout/simple_list_item_single_choice</item>
    <item name="simple_dropdown_item_1line" type="layout">@android:layout/simple_spinner_dropdown_item</item>
    <item name="simple_expandable_list_item_2" type="layout">@android:layout/simple_list_item_2</item>
    <item name="simple_gallery_item" type="layout">@android:layout/simple_spinner_item</item>
    <item name="simple_list_item_checked" type="layout">@android:layout/simple_list_item_multiple_choice</item>
    <item name="simple_selectable_list_item" type="layout">@android:layout/simple_list_item_1</item>
    <item name="two_line_list_item" type="layout">@android:layout/simple_list_item_2</item>
</resources>
