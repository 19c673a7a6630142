<resources>
    <string name="ime_action_go">Go</string>
    <string name="ime_action_send">Send</string>
    <string name="ime_action_next">Next</string>
    <string name="ime_action_previous">Previous</string>
    <string name="ime_action_done">Done</string>
    <string name="select_input_method">Choose a keyboard</string>

    <style name="Animation.InputMethod">
        <item name="android:windowEnterAnimation">@android:anim/input_method_enter</item>
        <item name="android:windowExitAnimation">@android:anim/input_method_exit</item>
    </style>
</resources>
