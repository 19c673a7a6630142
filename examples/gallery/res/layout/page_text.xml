<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/fields" />
        <LinearLayout style="@style/Line">
            <AutoCompleteTextView android:id="@+id/room" style="@style/Field" android:completionThreshold="1"
                android:entries="@array/rooms" android:hint="@string/room_hint" android:inputType="textCapWords" />
            <EditText android:id="@+id/limit" style="@style/Field" android:hint="@string/limit_hint"
                android:inputType="numberDecimal" />
            <EditText android:id="@+id/secret" style="@style/Field" android:hint="@string/secret_hint"
                android:inputType="textPassword" />
        </LinearLayout>
    </LinearLayout>

    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/sizes" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:textAppearance="@android:style/TextAppearance.Material.Display1"
                    android:layout_marginEnd="16dp"
                    android:text="@string/display" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:textAppearance="@android:style/TextAppearance.Material.Headline"
                    android:layout_marginEnd="16dp"
                    android:text="@string/headline" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:textAppearance="@android:style/TextAppearance.Material.Title"
                    android:layout_marginEnd="16dp"
                    android:text="@string/title" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:textAppearance="@android:style/TextAppearance.Material.Body1"
                    android:layout_marginEnd="16dp"
                    android:text="@string/body" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:textAppearance="@android:style/TextAppearance.Material.Caption"
                    android:layout_marginEnd="16dp"
                    android:text="@string/caption" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/weights" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Row">
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginEnd="16dp"
                    android:textColor="?android:attr/textColorPrimary"
                    android:textSize="20sp"
                    android:fontFamily="sans-serif-light"
                    android:text="@string/light" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginEnd="16dp"
                    android:textColor="?android:attr/textColorPrimary"
                    android:textSize="20sp"
                    android:text="@string/regular" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginEnd="16dp"
                    android:textColor="?android:attr/textColorPrimary"
                    android:textSize="20sp"
                    android:fontFamily="sans-serif-medium"
                    android:text="@string/medium" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginEnd="16dp"
                    android:textColor="?android:attr/textColorPrimary"
                    android:textSize="20sp"
                    android:textStyle="bold"
                    android:text="@string/bold" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginEnd="16dp"
                    android:textColor="?android:attr/textColorPrimary"
                    android:textSize="20sp"
                    android:textStyle="italic"
                    android:text="@string/italic" />
            </LinearLayout>
        </HorizontalScrollView>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/wrapping" />
        <TextView
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:lineSpacingMultiplier="1.15"
            android:textColor="?android:attr/textColorPrimary"
            android:text="@string/paragraph" />
        <TextView
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:layout_marginTop="8dp"
            android:ellipsize="end"
            android:maxLines="1"
            android:text="@string/paragraph" />
    </LinearLayout>
</LinearLayout>
