## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-selective = selective assembly, selective, selective fitting
words-about-selective = sorting, sort
words-selective-groups = group, number of groups, size groups
words-selective-tolerance = group tolerance
words-selective-sorted = sorting, sort, sorted
words-proviso-selective = sorting, sorted, size groups, group tolerance, within a group
words-selective-in-2 = two groups, two size groups
words-selective-in-3 = three groups, three size groups
words-selective-in-4 = four groups, four size groups
words-selective-in-5 = five groups, five size groups
words-selective-in-6 = six groups, six size groups
words-harmless-selective = divided, split, sorting card
