## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-spline = spline, splined
words-spline-outer = outside, outer, major
words-spline-teeth = teeth
words-spline-sliding-yes = sliding
words-spline-sliding-no = fixed
words-spline-series-light = light
words-spline-series-medium = medium
words-spline-series-heavy = heavy
words-harmless-splines =
    centring, centering, centred, centered, tooth, width, series, inner, minor, designation, limits of size
