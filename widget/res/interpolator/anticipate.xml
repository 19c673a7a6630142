<anticipateInterpolator />
