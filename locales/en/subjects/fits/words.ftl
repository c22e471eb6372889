## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-about-fit = fit
words-task-fit = "fits", fit analysis, limits and fits
words-task-fit-table = fits of a grade, fits of one grade, all fits, fit table, table of fits
words-task-fit-choice = fit choice, fit selection, choice of fit
words-fit-equivalent = equivalent, other system, to shaft basis, to hole basis, convert
words-fit-ring = ring, inner ring, outer ring
words-fit-series = series
words-fit-preferred-numbers = preferred numbers, preferred sizes, common ratio, Renard
words-fit-middle = middle of the tolerance zone, middle of the zone, mean deviation, mean size
words-fit-material =
    maximum material, least material, minimum material, material limit, material condition, material size
words-fit-actual-deviation = actual deviation, measured deviation
words-harmless-fits =
    mean clearance, mean interference, average clearance, and mean, guaranteed, zone, letter, rework, reworked,
    accepted, rejected, preferred, nearest, ground, bored, turned, wide, basic hole, basic shaft, functional,
    pressed, three, four, five, extreme
words-fit-sorted = sort
words-proviso-fit = per side, on each side, at its upper limit, at its lower limit
