<set xmlns:android="http://schemas.android.com/apk/res/android" android:ordering="sequentially">
    <objectAnimator android:duration="160" android:interpolator="@android:interpolator/decelerate_quad"
        android:propertyName="translationY" android:valueTo="-22dp" />
    <objectAnimator android:duration="600" android:interpolator="@android:interpolator/bounce"
        android:propertyName="translationY" android:valueTo="0" />
</set>
