<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto" style="@style/Page">
    <androidx.drawerlayout.widget.DrawerLayout android:id="@+id/drawers" style="@style/Card.Full">
        <LinearLayout android:layout_width="match_parent" android:layout_height="match_parent"
            android:orientation="vertical">
            <Toolbar android:id="@+id/toolbar" android:layout_width="match_parent"
                android:layout_height="wrap_content" android:navigationContentDescription="@string/open_rooms"
                android:navigationIcon="@drawable/menu" android:subtitle="@string/swipe_for_more"
                android:title="@string/living_room" />
            <TabWidget android:id="@+id/strip" android:layout_width="match_parent"
                android:layout_height="wrap_content" />
            <androidx.viewpager.widget.ViewPager android:id="@+id/pager" android:layout_width="match_parent"
                android:layout_height="0dp" android:layout_weight="1">
                <LinearLayout android:layout_width="match_parent" android:layout_height="match_parent"
                    android:padding="10dp">
                    <androidx.cardview.widget.CardView style="@style/Raised">
                        <ImageView android:layout_width="match_parent" android:layout_height="match_parent"
                            android:scaleType="centerCrop" android:src="@drawable/hills" />
                    </androidx.cardview.widget.CardView>
                    <androidx.cardview.widget.CardView style="@style/Raised" app:cardElevation="8dp"
                        app:contentPadding="20dp">
                        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content"
                            android:text="@string/card_text"
                            android:textAppearance="?android:attr/textAppearanceMedium" />
                    </androidx.cardview.widget.CardView>
                </LinearLayout>
                <Gallery android:id="@+id/strip_of_rooms" android:layout_width="match_parent"
                    android:layout_height="match_parent" android:spacing="12dp" android:unselectedAlpha="0.45" />
                <ViewFlipper android:id="@+id/flipper" android:layout_width="match_parent"
                    android:layout_height="match_parent" android:inAnimation="@android:anim/slide_in_left"
                    android:outAnimation="@android:anim/slide_out_right">
                    <TextView style="@style/Slide" android:text="@string/tap_to_flip" />
                    <TextView style="@style/Slide" android:text="@string/flipped" android:textColor="@color/rose" />
                </ViewFlipper>
            </androidx.viewpager.widget.ViewPager>
        </LinearLayout>
        <ListView android:id="@+id/drawer" android:layout_width="240dp" android:layout_height="match_parent"
            android:layout_gravity="start" android:background="?android:attr/colorBackgroundFloating"
            android:choiceMode="singleChoice" android:divider="@null" android:paddingVertical="8dp" />
    </androidx.drawerlayout.widget.DrawerLayout>
</FrameLayout>
