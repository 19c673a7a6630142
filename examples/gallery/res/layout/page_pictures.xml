<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Page">
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/scale_types" />
        <LinearLayout style="@style/Row">
            <LinearLayout style="@style/Cell">
                <ImageView style="@style/Picture" android:scaleType="fitCenter" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginTop="4dp"
                    android:textSize="@dimen/label"
                    android:text="fitCenter" />
            </LinearLayout>
            <LinearLayout style="@style/Cell">
                <ImageView style="@style/Picture" android:scaleType="centerCrop" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginTop="4dp"
                    android:textSize="@dimen/label"
                    android:text="centerCrop" />
            </LinearLayout>
            <LinearLayout style="@style/Cell">
                <ImageView style="@style/Picture" android:scaleType="center" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginTop="4dp"
                    android:textSize="@dimen/label"
                    android:text="center" />
            </LinearLayout>
            <LinearLayout style="@style/Cell">
                <ImageView style="@style/Picture" android:scaleType="fitXY" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:layout_marginTop="4dp"
                    android:textSize="@dimen/label"
                    android:text="fitXY" />
            </LinearLayout>
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/vector_icons" />
        <LinearLayout style="@style/Row">
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_camera" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_search" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_share" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_edit" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_delete" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_preferences" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_mylocation" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_today" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_menu_send" />
            <ImageView style="@style/Icon" android:src="@android:drawable/ic_lock_lock" />
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Card">
        <TextView style="@style/CardTitle" android:text="@string/effects" />
        <LinearLayout style="@style/Row">
            <LinearLayout style="@style/Cell">
                <View style="@style/Swatch" android:elevation="6dp" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/raised" />
            </LinearLayout>
            <LinearLayout style="@style/Cell">
                <View style="@style/Swatch" android:rotation="20" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/turned" />
            </LinearLayout>
            <LinearLayout style="@style/Cell">
                <View style="@style/Swatch" android:scaleX="0.6" android:scaleY="0.6" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/scaled" />
            </LinearLayout>
            <LinearLayout style="@style/Cell">
                <View style="@style/Swatch" android:alpha="0.4" />
                <TextView
                    android:layout_width="wrap_content"
                    android:layout_height="wrap_content"
                    android:text="@string/faded" />
            </LinearLayout>
        </LinearLayout>
    </LinearLayout>
</LinearLayout>
