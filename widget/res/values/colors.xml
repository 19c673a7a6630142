<resources>
    <!-- The palette. Every other colour of the theme derives from these. -->
    <color name="background_dark">#12151A</color>
    <color name="floating_dark">#232831</color>
    <color name="bar_dark">#1B1F27</color>
    <color name="foreground_dark">#EEF1F6</color>
    <color name="accent_dark">#86B4FF</color>
    <color name="error_dark">#FF8F85</color>
    <color name="background_light">#F9FAFC</color>
    <color name="floating_light">#FFFFFF</color>
    <color name="bar_light">#ECF0F6</color>
    <color name="foreground_light">#151920</color>
    <color name="accent_light">#1D5FD3</color>
    <color name="error_light">#C22E26</color>

    <color name="black">#000000</color>
    <color name="white">#FFFFFF</color>
    <color name="transparent">#00000000</color>
    <color name="darker_gray">#A6ABB3</color>
    <color name="holo_blue_bright">#3DD6F5</color>
    <color name="holo_blue_light">#47B0EB</color>
    <color name="holo_blue_dark">#168BCB</color>
    <color name="holo_green_light">#8CC63F</color>
    <color name="holo_green_dark">#55922A</color>
    <color name="holo_orange_light">#FFB640</color>
    <color name="holo_orange_dark">#F5851A</color>
    <color name="holo_purple">#A46BD4</color>
    <color name="holo_red_light">#F7554D</color>
    <color name="holo_red_dark">#C81E1E</color>
    <color name="primary_text_dark_nodisable">@android:color/foreground_dark</color>
    <color name="primary_text_light_nodisable">@android:color/foreground_light</color>
    <color name="secondary_text_dark_nodisable">#BDEEF1F6</color>
    <color name="secondary_text_light_nodisable">#BD151920</color>
    <color name="tertiary_text_dark">#8FEEF1F6</color>
    <color name="tertiary_text_light">#8F151920</color>
    <color name="widget_edittext_dark">@android:color/foreground_light</color>
</resources>
