<anticipateOvershootInterpolator />
