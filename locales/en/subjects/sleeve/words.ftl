## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-sleeve-bearing = plain bearing, journal bearing, fluid friction, clearance fit
words-sleeve-speed = speed
words-sleeve-viscosity = viscosity
words-harmless-sleeve = oil, lubricated, radial, dynamic, oil film, optimal, hydrodynamic
words-short-sleeve-bearing = sleeve
