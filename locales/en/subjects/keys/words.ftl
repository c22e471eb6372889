## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-key = key, keyed, parallel key
words-about-key = keyway, keyseat
words-key-other = taper key
words-key-woodruff = woodruff
words-key-locating = locating, locates
words-key-width = width, wide
words-key-joint-free = free, loose, guide key, feather key
words-key-joint-normal = normal
words-key-joint-tight = tight, close
words-harmless-keys = section, cross-section, depth, height, width, designation
