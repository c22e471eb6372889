## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-units = units, unit conversion, convert, conversion
words-units-convert = convert, express
words-units-si = "si"
words-harmless-units =
    pressure, power, speed, temperature, mass, force, length, energy, volume, density, torque, air, water, tyre,
    engine, car, reads
words-short-units = "si"
