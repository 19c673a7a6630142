<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/kinds" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <Button
                    style="@android:style/Widget.Material.Button.Colored"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/filled" />
                <Button
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/tonal" />
                <Button
                    style="@android:style/Widget.Material.Button.Borderless.Colored"
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/plain" />
                <Button
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:enabled="false"
                    android:text="@string/disabled" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/with_icons" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <Button
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:drawableStart="@android:drawable/ic_menu_save"
                    android:drawablePadding="8dp"
                    android:text="@string/save" />
                <ImageButton
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:contentDescription="@string/previous"
                    android:src="@android:drawable/ic_media_previous" />
                <ImageButton
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:contentDescription="@string/play"
                    android:src="@android:drawable/ic_media_play" />
                <ImageButton
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:contentDescription="@string/next"
                    android:src="@android:drawable/ic_media_next" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/listeners" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row" android:gravity="center_vertical">
                <Button
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:id="@+id/probe"
                    android:text="@string/tap_or_hold" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:id="@+id/heard"
                    android:layout_marginStart="12dp"
                    android:text="@string/nothing_yet" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
</LinearLayout>
