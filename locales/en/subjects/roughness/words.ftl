## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-roughness = roughness, surface finish, profilogram
words-roughness-corner = corner
words-roughness-tick = tick in brackets, brackets, parentheses
words-roughness-peaks = peak
words-roughness-valleys = valley
words-roughness-magnification = vertical magnification, magnification
words-roughness-ordinates = ordinate, profile deviations
words-roughness-measured = obtained, measurement, profilometer
words-harmless-roughness =
    height, depth, profile, mean line, ten-point, sampling length, highest, deepest, symbol, five, distance,
    lowest, point
words-roughness-base-line = base line, baseline, datum line
