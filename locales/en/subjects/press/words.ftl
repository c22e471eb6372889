## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-press-fit = interference fit, shrink fit, press-fit, pressed onto, pressed into
words-press-outer = outer diameter, outside diameter
words-press-torque = torque
words-press-axial = axial force, axial load
words-press-friction = friction
words-press-bore = bore of the shaft, hollow shaft
words-harmless-press = transmit, solid, material, strength, pressing force, pressure, coefficient
words-short-press-fit = interference, press
