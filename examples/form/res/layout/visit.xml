<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <TableLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:paddingHorizontal="32dp"
        android:paddingVertical="12dp">

        <TableRow>
            <TextView style="@style/Label" android:text="@string/name" />
            <EditText android:id="@+id/name" style="@style/Field" android:inputType="textPersonName|textCapWords" />
        </TableRow>

        <TableRow>
            <TextView style="@style/Label" android:text="@string/email" />
            <EditText android:id="@+id/email" style="@style/Field" android:inputType="textEmailAddress" />
        </TableRow>

        <TableRow>
            <TextView style="@style/Label" android:text="@string/phone" />
            <EditText android:id="@+id/phone" style="@style/Field" android:inputType="phone"
                android:hint="@string/optional" />
        </TableRow>

        <TableRow>
            <TextView style="@style/Label" android:text="@string/pin" />
            <EditText android:id="@+id/pin" style="@style/Field" android:inputType="numberPassword"
                android:hint="@string/pin_hint" android:maxLength="4" />
        </TableRow>

        <TableRow>
            <TextView style="@style/Label" android:text="@string/purpose" />
            <EditText android:id="@+id/purpose" style="@style/Field" android:inputType="textMultiLine|textCapSentences"
                android:hint="@string/optional" android:maxLines="3" />
        </TableRow>

        <LinearLayout android:gravity="center_vertical" android:paddingTop="12dp">
            <TextView
                android:id="@+id/terms"
                android:layout_width="0dp"
                android:layout_height="wrap_content"
                android:layout_weight="1"
                android:paddingVertical="12dp"
                android:text="@string/terms" />

            <Button
                android:id="@+id/submit"
                style="@android:style/Widget.Material.Button.Colored"
                android:layout_width="160dp"
                android:layout_height="wrap_content"
                android:text="@string/submit" />
        </LinearLayout>
    </TableLayout>
</ScrollView>
