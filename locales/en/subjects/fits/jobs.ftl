## How a sentence was read

fit-job-all = all the values of { $subject }
fit-job-some = { $what } of { $subject }
fit-job-asked-tolerance = the tolerance
fit-job-asked-deviation = the limit deviations
fit-job-asked-limits = the limit sizes
fit-job-asked-clearance = the clearances
fit-job-asked-interference = the interferences
fit-job-asked-fit-tolerance = the fit tolerance
fit-job-asked-kind = the kind
fit-job-asked-class = the class
fit-job-decode = what { $subject } means
fit-job-good = whether a part made to { $subject } is good
fit-job-good-alone = whether a part is good
fit-job-it-of = the tolerance { $name } at { $size } mm
fit-job-grade-of = the grade of a { $tolerance } µm tolerance at { $size } mm
fit-job-fundamental = the fundamental deviation { $letter } at { $size } mm
fit-job-step-of = the size step of { $size } mm
fit-job-size = a size of { $size } mm
fit-job-table = the fits of grade { $grade }
fit-job-choice = choosing a fit
fit-job-choice-shaft = choosing a shaft-basis fit
fit-job-no-shaft-basis = No recommended shaft-basis fit will do.
fit-job-values = a fit from its tolerances, clearances and interferences
fit-job-actual = the clearance between a { $hole } mm hole and a { $shaft } mm shaft
fit-job-equivalent = the equivalent of { $subject }

## Answers

fit-job-nominal = { $size } is the nominal size in mm.
fit-job-class = { $field } is the class of { $side ->
        [hole] a hole (capital letter)
       *[shaft] a shaft (small letter)
    }: fundamental deviation { $letter }, grade { $grade }.
fit-job-limits = Deviations: upper { $upper }, lower { $lower } µm.
fit-job-drawn = On a drawing, in mm: { $size }
fit-job-no-class = No standard class has these deviations.
fit-job-one-part = This is one part. It takes a hole and a shaft to have a clearance or an interference, such as 45 H7/k6.
fit-job-kind-varies = The kind of this fit depends on the size.
fit-job-which-part = Which was measured, the shaft or the hole?
fit-job-which = For which fit or part? Type the size with its class, such as 45 H7/k6 or 30 h7.
fit-job-what-size = What size was measured, in mm?
fit-job-grade = { $name } is the standard tolerance of grade { $grade }. It is the same for a shaft and a hole, and grows with the size.
fit-job-it = { $name } = { $value } µm ({ $mm } mm), in the step { $step } mm.
fit-job-grade-is = { $near } in the step { $step } mm.
fit-job-grade-between = The step { $step } mm has no such tolerance. The nearest: { $near }.
fit-job-step = The step is { $step } mm: over the first number, up to and including the second.
fit-job-grip = An interference: N = d − D = { $mm } mm ({ $um } µm).
fit-job-gap = A clearance: S = D − d = { $mm } mm ({ $um } µm).
fit-job-no-equivalent = It has no equivalent in the other system.
fit-job-equivalent-is = { $fit }: the letters change places, and the grades stay. { $kind }
fit-job-series-of = the series { $names }
fit-job-series = { $name } is a series of { $kind ->
        [sizes] preferred sizes (GOST 6636), a rounded
       *[numbers] preferred numbers (ISO 3, GOST 8032), a
    } geometric progression with the ratio ≈ { $ratio }. That is the { $count }th root of 10: the numbers grow tenfold every { $count } terms.
fit-job-series-members = From 1 to 10: { $members }.
fit-job-related = what follows from { $given }
fit-job-actual-deviation = The actual deviation from the nominal size: { $values } µm.
fit-job-middle = The middle of the { $side ->
        [hole] hole's
       *[shaft] shaft's
    } tolerance zone: deviation { $deviation } µm, mean size { $size } mm.
fit-job-material = { $side ->
        [hole] Hole
       *[shaft] Shaft
    }: the maximum material (GO) limit is { $most } mm, and the least material (NOT GO) limit { $least } mm.
fit-job-other-limit = a limit of size from the other one and the tolerance
