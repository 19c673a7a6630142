<resources>
    <string name="app_name">Sign in for your visit</string>
    <string name="name">Name</string>
    <string name="email">E-mail</string>
    <string name="phone">Phone</string>
    <string name="pin">Badge PIN</string>
    <string name="pin_hint">4 digits</string>
    <string name="purpose">Purpose</string>
    <string name="optional">Optional</string>
    <string name="terms">By signing in you accept the <a href="rules">site rules</a>.</string>
    <string name="rules">Wear your badge, and keep to the marked paths.</string>
    <string name="submit">Sign in</string>
    <string name="needs_name">Enter your name</string>
    <string name="needs_email">An address has an @ in it</string>
    <string name="needs_pin">The PIN has 4 digits</string>
    <string name="welcome">Welcome, %1$s</string>
    <string name="sent">Your pass is on its way to %1$s.</string>
</resources>
