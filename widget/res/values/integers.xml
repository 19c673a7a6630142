<resources>
    <integer name="config_shortAnimTime">200</integer>
    <integer name="config_mediumAnimTime">400</integer>
    <integer name="config_longAnimTime">500</integer>
    <integer name="status_bar_notification_info_maxnum">999</integer>
</resources>
