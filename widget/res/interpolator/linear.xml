<linearInterpolator />
