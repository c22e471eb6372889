## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-caliper = caliper, calliper, vernier
words-about-caliper = vernier scale
words-caliper-division = division, line, mark, vernier
words-caliper-main = main scale, scale
words-caliper-interval = resolution, scale interval, least count, zero, reading
words-caliper-thimble = thimble
words-caliper-sleeve = sleeve, barrel
words-caliper-half = half, upper line, upper mark, extra line, extra mark, one more line, one more mark
words-caliper-micrometer = micrometer
words-caliper-closed = closed, zero error
words-caliper-makes = least count, resolution
words-harmless-caliper =
    coincides, aligned, lines up, reading, past, visible, line, mark, division, jaws, anvils
words-short-caliper = micrometer
