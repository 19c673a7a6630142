<bounceInterpolator />
