## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-chain = chain, dimensional chain, tolerance stack, stack-up, stackup
words-about-chain = link, closing link
words-chain-up = increasing, increases
words-chain-down = decreasing, decreases
words-chain-unit = tolerance unit, tolerance factor
words-chain-method-max-min = worst case, max-min, maximum-minimum
words-chain-method-probabilistic = probabilistic, statistical, rss
words-chain-method-adjustment = adjustment, shims
words-chain-risk = risk
words-chain-closing = closing link, gap, clearance, end play
words-proviso-chain = equal tolerances
words-chain-units = number of tolerance units
words-chain-finer = more accurate, more precise, more accurately, compare the accuracy
words-chain-count = number of component links
words-chain-equal = equal tolerances, mean tolerance, average tolerance
words-harmless-chains =
    component, linear, normal distribution, unknown, resulting, two shafts, two holes, two sizes
words-chain-others = the others, the rest
words-chain-same = the same tolerance
