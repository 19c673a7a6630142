<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <shape>
            <gradient android:angle="315" android:startColor="#14213d" android:centerColor="#273469" android:endColor="#5b3a78" />
        </shape>
    </item>
    <item>
        <shape>
            <gradient android:type="radial" android:centerX="0.85" android:centerY="1" android:gradientRadius="420dp"
                android:startColor="#66ff8a65" android:endColor="#00ff8a65" />
        </shape>
    </item>
</layer-list>
