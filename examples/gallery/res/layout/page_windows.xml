<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/menus" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <Button android:id="@+id/popup_menu" style="@style/Opener" android:text="@string/popup_menu" />
                <Button android:id="@+id/held_menu" style="@style/Opener" android:text="@string/held_menu" />
                <Button android:id="@+id/key_menu" style="@style/Opener" android:text="@string/key_menu" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/other_windows" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <Button android:id="@+id/popup" style="@style/Opener" android:text="@string/popup" />
                <Button android:id="@+id/toast" style="@style/Opener" android:text="@string/toast" />
                <Button android:id="@+id/action_bar" style="@style/Opener" android:text="@string/action_bar" />
                <Button android:id="@+id/surface" style="@style/Opener" android:text="@string/surface" />
                <Button android:id="@+id/rotate" style="@style/Opener" android:text="@string/rotate" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/dialogs" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <Button android:id="@+id/question" style="@style/Opener" android:text="@string/question" />
                <Button android:id="@+id/one_choice" style="@style/Opener" android:text="@string/one_choice" />
                <Button android:id="@+id/many_choices" style="@style/Opener" android:text="@string/many_choices" />
                <Button android:id="@+id/own_view" style="@style/Opener" android:text="@string/own_view" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
</LinearLayout>
