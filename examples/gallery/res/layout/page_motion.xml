<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/animators" />
        <HorizontalScrollView style="@style/Row">
            <LinearLayout style="@style/Line">
                <Button android:id="@+id/shake" android:layout_width="wrap_content"
                    android:layout_height="wrap_content" android:text="@string/shake" />
                <Button android:id="@+id/spin" android:layout_width="wrap_content"
                    android:layout_height="wrap_content" android:text="@string/spin" />
                <Button android:id="@+id/bounce" android:layout_width="wrap_content"
                    android:layout_height="wrap_content" android:text="@string/bounce" />
                <Button android:id="@+id/draw" android:layout_width="wrap_content"
                    android:layout_height="wrap_content" android:text="@string/draw" />
            </LinearLayout>
        </HorizontalScrollView>
        <FrameLayout android:layout_width="match_parent" android:layout_height="116dp">
            <ImageView android:id="@+id/actor" android:layout_width="72dp" android:layout_height="72dp"
                android:layout_gravity="center" android:background="@drawable/disc" android:padding="16dp"
                android:src="@drawable/tick" />
        </FrameLayout>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/layout_changes" />
        <LinearLayout style="@style/Line">
            <Button android:id="@+id/add_block" android:layout_width="wrap_content"
                android:layout_height="wrap_content" android:text="@string/add" />
            <Button android:id="@+id/replay" android:layout_width="wrap_content" android:layout_height="wrap_content"
                android:text="@string/replay" />
        </LinearLayout>
        <LinearLayout android:id="@+id/blocks" android:layout_width="match_parent"
            android:layout_height="wrap_content" android:layout_marginTop="6dp" android:animateLayoutChanges="true"
            android:layoutAnimation="@anim/row_enter" android:minHeight="54dp" />
    </LinearLayout>
</LinearLayout>
