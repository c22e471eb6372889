## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-drawing = reading a drawing, read a drawing, drawing reading, mark up a drawing, fault on a drawing
words-about-drawing = eskd
words-short-drawing = drawing
