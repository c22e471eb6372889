## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-cone = cone, taper, conical, angle tolerance
words-about-cone = morse, morse taper, slope
words-cone-angle = angle, degrees
words-cone-taper = taper, cone
words-cone-slope = slope
words-cone-morse = morse
words-cone-grade = grade
words-cone-large = large diameter, big end
words-cone-small = small diameter, small end
words-cone-length = distance between them, distance between the sections
words-proviso-cone = sine bar, base distance, at a distance
words-harmless-cones = included, base, large, small, end, ratio
words-cone-slide = compound slide, top slide
words-short-cone = angle
