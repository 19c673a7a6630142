<overshootInterpolator />
