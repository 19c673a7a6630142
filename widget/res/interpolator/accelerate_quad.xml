<accelerateInterpolator />
