<menu xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:title="One">
        <menu>
            <item android:title="Two">
                <menu />
            </item>
        </menu>
    </item>
</menu>
