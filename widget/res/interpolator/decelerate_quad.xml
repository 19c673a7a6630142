<decelerateInterpolator />
