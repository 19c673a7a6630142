<resources>
    <item name="linear_interpolator" type="anim">@android:interpolator/linear</item>
    <item name="accelerate_interpolator" type="anim">@android:interpolator/accelerate_quad</item>
    <item name="decelerate_interpolator" type="anim">@android:interpolator/decelerate_quad</item>
    <item name="accelerate_decelerate_interpolator" type="anim">@android:interpolator/accelerate_decelerate</item>
    <item name="anticipate_interpolator" type="anim">@android:interpolator/anticipate</item>
    <item name="overshoot_interpolator" type="anim">@android:interpolator/overshoot</item>
    <item name="anticipate_overshoot_interpolator" type="anim">@android:interpolator/anticipate_overshoot</item>
    <item name="bounce_interpolator" type="anim">@android:interpolator/bounce</item>
    <item name="cycle_interpolator" type="anim">@android:interpolator/cycle</item>
</resources>
