<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto" style="@style/Page">
    <TabHost android:id="@+id/host" style="@style/Card.Full">
        <LinearLayout android:layout_width="match_parent" android:layout_height="match_parent"
            android:orientation="vertical">
            <TabWidget android:id="@android:id/tabs" android:layout_width="match_parent"
                android:layout_height="wrap_content" />
            <FrameLayout android:id="@android:id/tabcontent" android:layout_width="match_parent"
                android:layout_height="0dp" android:layout_weight="1">
                <ListView android:id="@+id/readings" android:layout_width="match_parent"
                    android:layout_height="match_parent" android:fastScrollEnabled="true"
                    android:paddingHorizontal="12dp" android:scrollbars="none" />
                <GridView android:id="@+id/grid" android:layout_width="match_parent"
                    android:layout_height="match_parent" android:clipToPadding="false" android:columnWidth="96dp"
                    android:drawSelectorOnTop="true" android:horizontalSpacing="10dp"
                    android:layoutAnimation="@anim/grid_enter" android:numColumns="auto_fit" android:padding="12dp"
                    android:verticalSpacing="10dp" />
                <ExpandableListView android:id="@+id/floors" android:layout_width="match_parent"
                    android:layout_height="match_parent" />
                <LinearLayout android:id="@+id/changes" android:layout_width="match_parent"
                    android:layout_height="match_parent" android:orientation="vertical">
                    <LinearLayout style="@style/Line" android:paddingStart="16dp" android:paddingEnd="8dp"
                        android:paddingVertical="6dp">
                        <TextView android:layout_width="0dp" android:layout_height="wrap_content"
                            android:layout_weight="1" android:text="@string/tap_to_remove"
                            android:textAlignment="viewStart" />
                        <Button android:id="@+id/add_task" android:layout_width="wrap_content"
                            android:layout_height="wrap_content" android:text="@string/add" />
                    </LinearLayout>
                    <androidx.recyclerview.widget.RecyclerView android:id="@+id/tasks"
                        android:layout_width="match_parent" android:layout_height="match_parent"
                        android:paddingHorizontal="12dp" android:spacing="8dp" app:spanCount="3" />
                </LinearLayout>
            </FrameLayout>
        </LinearLayout>
    </TabHost>
</FrameLayout>
