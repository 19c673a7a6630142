<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack"
    android:paddingLeft="16dp"
    android:paddingRight="16dp">
    <item android:drawable="@android:drawable/btn_borderless" />
    <item>
        <inset android:inset="4dp">
            <shape>
                <stroke android:width="1dp" android:color="@android:color/field_outline" />
                <corners android:radius="?android:attr/buttonCornerRadius" />
            </shape>
        </inset>
    </item>
</layer-list>
