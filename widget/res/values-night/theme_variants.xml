<resources>
    <style name="Theme.DayNight" parent="@android:style/Theme" />
    <style name="Theme.DayNight.DarkActionBar" parent="@android:style/Theme" />
</resources>
