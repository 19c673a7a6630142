<resources>
    <style name="Green" parent="android:Theme.Material">
        <item name="android:colorAccent">#00FF00</item>
    </style>
    <style name="RedBar" parent="android:Widget.ActionBar">
        <item name="android:background">#FF0000</item>
        <item name="android:height">40dp</item>
    </style>
    <style name="WithActionBar">
        <item name="android:windowActionBar">true</item>
        <item name="android:actionBarStyle">@style/RedBar</item>
    </style>
</resources>
