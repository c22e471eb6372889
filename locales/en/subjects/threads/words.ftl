## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-thread = thread
words-about-thread = bolt, nut, screw, stud, tap
words-thread-pitch = pitch, coarse, fine
words-thread-pitch-diameter = pitch diameter, effective diameter
words-thread-minor = minor diameter, minor, root diameter, core diameter
words-thread-major = major diameter, major, outside diameter
words-thread-drill = drill, tapping hole
words-thread-engagement = engagement, length of engagement
words-thread-virtual = virtual, diametral compensation
words-thread-measured = measurement, inspection
words-thread-pitch-error = pitch error, pitch deviation
words-thread-angle-error = half-angle, flank angle
words-thread-bolt = bolt, screw, stud, external thread
words-thread-nut = nut, internal thread
words-harmless-threads =
    metric, left-hand, right-hand, external, internal, error, cumulative, designation, group
words-thread-fine = fine
