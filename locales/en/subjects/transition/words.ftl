## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-transition = transition fit, probability, odds
words-about-transition = probability, odds, chance, percentage, share
words-transition-odds =
    probability, probable, odds, chance, percent, percentage, share, how often, how likely, sigma
words-transition-laplace = Laplace
words-transition-count = how many, number of
words-harmless-transition = normal distribution, normally distributed, end up, expected
words-short-transition = transition
