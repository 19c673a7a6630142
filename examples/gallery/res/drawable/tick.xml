<animated-vector xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:aapt="http://schemas.android.com/aapt">
    <aapt:attr name="android:drawable">
        <vector android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
            <path android:name="tick" android:pathData="M4,13l5,5L20,7" android:strokeColor="#FFF"
                android:strokeLineCap="round" android:strokeLineJoin="round" android:strokeWidth="2.5" />
        </vector>
    </aapt:attr>
    <target android:name="tick">
        <aapt:attr name="android:animation">
            <objectAnimator android:duration="500" android:propertyName="trimPathEnd" android:valueFrom="0"
                android:valueTo="1" />
        </aapt:attr>
    </target>
</animated-vector>
