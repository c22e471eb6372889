## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-gauges = gauge, gage, limit gauge
words-about-gauges = plug gauge, snap gauge, plug, snap, no-go
words-gauges-plug = plug
words-gauges-snap = snap, gap gauge
words-gauges-check = check gauge, setting gauge, master
words-gauges-go = "go"
words-gauges-nogo = no-go, not-go, nogo
words-gauges-worn = wear, worn
words-gauges-drawn = working size, inspect
words-proviso-gauges = plug gauge, snap gauge, manufacturing tolerance
words-harmless-gauges = side, new, checking, inspecting, inspection
