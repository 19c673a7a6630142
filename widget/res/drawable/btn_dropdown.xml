<layer-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:paddingMode="stack"
    android:paddingStart="16dp"
    android:paddingEnd="40dp"
    android:paddingTop="8dp"
    android:paddingBottom="8dp">
    <item android:drawable="@android:drawable/btn_default" />
    <item android:gravity="end|center_vertical"
        android:end="12dp"
        android:drawable="@android:drawable/arrow_down_float" />
</layer-list>
