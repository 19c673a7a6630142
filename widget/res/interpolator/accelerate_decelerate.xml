<accelerateDecelerateInterpolator />
