## Inputs

fit-measured-far = { $measured } mm is too far from the nominal { $size } mm. Type the measured size itself in mm, not its deviation.

## Steps

fit-heading-deviations = Tolerances and deviations
fit-heading-sizes = Limits of size
fit-heading-fit = The fit
fit-figure = Tolerance zones of { $subject }
fit-zones = The zones, from the deviations found

fit-size-step = Size step, mm
fit-tolerance = Tolerance of the { $side } { $field }
    .idea = A tolerance depends only on the grade (the number in the class) and on the size. The letter does not affect it.
fit-own-tolerance = Tolerance of the { $side }
    .idea = The tolerance is the height of the zone: the upper deviation minus the lower, with their signs.
fit-given-upper = Upper deviation of the { $side }
fit-given-lower = Lower deviation of the { $side }
fit-fundamental = { $limit ->
        [upper] Upper
       *[lower] Lower
    } deviation of the { $side } { $field } (fundamental)
    .idea = The letter sets the fundamental deviation, usually the one nearer the zero line. It is read from the table by letter and size, with its sign.
fit-mirrored = Upper deviation of the hole { $field } (fundamental)
    .idea = The zone of the hole { $letter } mirrors that of the shaft with the same letter. In the fine grades a correction Δ is added.
    .rule = Δ = ITn − IT(n−1) is added for sizes over 3 up to 500 mm: for K, M, N up to grade 8, and for P…ZC up to grade 7.
fit-delta = Correction by the special rule
fit-second = { $limit ->
        [upper] Upper
       *[lower] Lower
    } deviation of the { $side } { $field }
    .idea = The second deviation lies one tolerance away from the fundamental one. The upper is always greater than the lower.
fit-symmetric = { $limit ->
        [upper] Upper
       *[lower] Lower
    } deviation of the { $side } { $field }
    .idea = The zone { $letter } is symmetric: half the tolerance lies above the zero line, and half below.
fit-named-size = { $limit ->
        [upper] Upper deviation
        [lower] Lower deviation
       *[tolerance] Tolerance
    } { $what }
    .idea = A length takes its deviations from the same tables as a diameter: H lies above zero, h below it, and js half on each side.
fit-limit-size = { $limit ->
        [upper] Largest
       *[lower] Smallest
    } permissible { $side ->
        [length] length
       *[other] size of the { $side }
    }
    .idea = A limit of size is the nominal size plus the deviation, with its sign. Convert the deviation to millimetres first.
fit-kind = Kind of fit
    .idea = See how the zones lie: is the hole's above the shaft's, below it, or do they overlap?
    .rule = EI ≥ es is a clearance fit; ei ≥ ES an interference fit; anything else a transition fit.
    .numbers = Compare EI = { $EI } with es = { $es }, and ei = { $ei } with ES = { $ES }.
fit-system = Fit system
    .idea = The basic part sets the system: the basic hole H or the basic shaft h.
    .rule = EI = 0 is hole basis; es = 0 is shaft basis; with both zero the fit is in both systems, and with neither zero it is in neither system.
    .numbers = Here EI = { $EI } and es = { $es }.
fit-Smax = Largest clearance
    .idea = The clearance is largest when the largest hole meets the smallest shaft.
fit-Smin = Smallest clearance
    .idea = The clearance is smallest when the smallest hole meets the largest shaft.
fit-Nmax = Largest interference
    .idea = The interference is largest when the largest shaft meets the smallest hole.
fit-Nmin = Smallest interference
    .idea = The interference is smallest when the smallest shaft meets the largest hole.
fit-gap-where = { $gap } { $where }
    .idea = { $idea }
fit-Smean = Mean clearance
    .idea = It is the distance between the middles of the zones, the mean of the two extremes. An interference counts as a negative clearance.
fit-Nmean = Mean interference
    .idea = It is the distance between the middles of the zones, the mean of the two extremes. A clearance counts as a negative interference.
fit-T = Fit tolerance
    .idea = The fit tolerance is the spread of the clearance or interference. Both parts' tolerances go into it.
fit-check = Check: { $formula } = { $numbers } = { $value } µm, which is T.
fit-tolerance-followed = With these deviations the tolerance is { $name } = { $formula } = { $value } µm, and we go on with that.
fit-verdict = { $side ->
        [hole] Hole
        [length] Length
       *[shaft] Shaft
    } measured at { $measured } mm
    .idea = A part is good if its size lies between the limits, or on one. A part outside its limits can be reworked while it has metal to spare.
    .rule = A shaft over its largest size and a hole under its smallest can be reworked. An undersized shaft and an oversized hole cannot.
    .numbers = Compare { $measured } with the limits { $smallest } and { $largest } mm.
    .question = { $side ->
        [hole] The hole
        [length] The length
       *[shaft] The shaft
    } measures { $measured } mm. Is it good?

kind-clearance = clearance fit
kind-transition = transition fit
kind-interference = interference fit
system-hole = hole basis
system-shaft = shaft basis
system-both = both systems
system-none = neither system
verdict-good = good
verdict-reworkable = reworkable
verdict-scrap = scrap

excerpt-tolerances = Tolerances, µm (over … up to and incl. …)
excerpt-deviations = Deviation { $symbol }, µm (over … up to and incl. …)
excerpt-fundamental = Fundamental deviations, µm (over … up to and incl. …)
excerpt-mirror = Data for mirroring the hole's zone, µm (over … up to and incl. …)
excerpt-unverified = * not checked against a printed standard

## The result

fit-summary-part = { $side ->
        [hole] Hole
       *[shaft] Shaft
    } { $part }
fit-standing-unlisted = We have the list of recommended fits only for sizes from 1 to 500 mm.

## Other right answers

also-older-js = That is the value in GOST 25347-82, which lowered an odd js tolerance by 1 µm. GOST 25346-2013 gives { $now }, not { $then }. Later steps follow your value.
also-older-table = That is the value in GOST 25347-82. GOST 25346-2013 has { $now } here, not { $then }. Later steps follow your value.
also-current-edition = That is the value in the current GOST 25346-2013.
also-either-system = H/h fits belong to both systems at once.
also-negative-interference = Some manuals write an interference as a negative clearance. Later steps take its magnitude.
also-standard-tolerances = That is by the tolerances of the table. Your deviations are the older edition’s, whose zone is narrower, so we go on by them.

## Mistakes: the name, and why

mistake-size-step = Neighbouring size step
    .why = { $place ->
        [bound] That is for the step { $step }, which begins over { $size } mm. A size on a boundary belongs to the lower step.
       *[inside] That is for the step { $step }, which does not include { $size } mm.
    }
mistake-grade = Wrong grade
    .why = That is what grade { $grade } gives, and this is { $field }.
mistake-hole-for-shaft = Hole and shaft confused
    .why = That is the result for the other part or its class. A capital letter denotes a hole (an internal size), and a small one a shaft (an external size).
mistake-swapped = Upper and lower limits swapped
    .why = That is the other edge of the zone. The upper edge corresponds to the largest size and to the algebraically greater deviation.
mistake-delta-forgotten = Δ forgotten
    .why = For K, M, N up to grade 8 and P…ZC up to grade 7, Δ = ITn − IT(n−1) is added to the shaft's mirrored deviation.
mistake-delta-needless = Δ added needlessly
    .why = { $field } takes no correction: K, M and N take it only up to grade 8, and P…ZC up to grade 7.
mistake-delta-exception = The exception to the Δ rule missed
    .why = The rule does give that, but the standard makes an exception for M6 over 250 up to 315 mm. Take the table's value.
mistake-tolerance-side = Tolerance applied the wrong way
    .why = Add the tolerance to the lower deviation to get the upper; subtract it from the upper to get the lower.
mistake-deviation-sign = Deviation added with the wrong sign
    .why = A deviation is added with its sign: a negative one makes the size smaller, and a positive one larger.
mistake-deviation-forgotten = The deviation was not added
    .why = That is the nominal size. A limit of size is the nominal size plus its deviation, and is never rounded.
mistake-deviation-units = A deviation wrongly converted to mm
    .why = Divide micrometres by 1000 before adding: 7 µm = 0.007 mm.
mistake-kind = Zones wrongly compared
    .why = { $typed ->
        [clearance] In a clearance fit even the largest shaft is no larger than the smallest hole: es ≤ EI. That is not so here.
        [interference] In an interference fit even the smallest shaft is no smaller than the largest hole: ei ≥ ES. That is not so here.
       *[transition] In a transition fit the zones overlap. Here one lies wholly above the other.
    }
mistake-kind-zero = Touching zones taken to overlap
    .why = The zones touch but do not overlap. A smallest clearance or interference of zero does not make a transition fit.
mistake-system = Basic part misjudged
    .why = { $typed ->
        [hole] Hole basis needs the basic hole H, with EI = 0. That is not so here.
        [shaft] Shaft basis needs the basic shaft h, with es = 0. That is not so here.
        [both] Only H/h fits belong to both systems.
       *[none] A fit is in neither system when it has no H and no h. This one has a basic part.
    }
mistake-negative-clearance = Negative clearance
    .why = A clearance is the hole's size minus the shaft's, and is written positive. You seem to have subtracted the other way.
mistake-max-for-min = The extremes confused
    .why = That is the fit's other extreme. Think which sizes of hole and shaft give the one asked for.
mistake-minus-minus = Sign lost in subtracting
    .why = Deviations are subtracted, with their signs: 10 − (−5) = 15, and 10 − (+5) = 5.
mistake-same-limits = Upper paired with upper, or lower with lower
    .why = At an extreme, one part's upper deviation meets the other's lower.
mistake-mean-transition = Half the sum instead of half the difference
    .why = Clearance and interference lie on opposite sides of zero, so take half their difference, not half their sum.
mistake-mean-difference = Half the difference instead of half the sum
    .why = The mean of two clearances, or of two interferences, is half their sum.
mistake-mean-whole = Not halved
    .why = For a mean, divide the result by two.
mistake-fit-tolerance = Parts' tolerances not added
    .why = The parts' tolerances add up. The spread gives the same: Smax − Smin, Nmax − Nmin, or in a transition fit Smax + Nmax.
mistake-verdict-limits = Size wrongly compared with its limits
    .why = Compare with both limits of size, not with the nominal. A size equal to a limit is good.
mistake-verdict-metal = Reworkable and scrap confused
    .why = Metal can be taken off but not put back: an oversized shaft and an undersized hole can be reworked.
mistake-half-tolerance = Tolerance not halved
    .why = Only half the tolerance lies on each side of the middle.
mistake-other-system = Fit in the wrong system
    .why = { $system ->
        [hole] Hole basis is required: the hole has H, and the shaft has the fit's letter.
       *[shaft] Shaft basis is required: the shaft has h, and the hole has the fit's letter.
    }
mistake-absurd-grades = Unreasonable grades
    .why = { $fault ->
        [fine] Grades finer than 5 for a hole and 4 for a shaft are for gauges and gauge blocks. Machine parts are not made to them.
       *[apart] Mating parts take similar grades: the hole's is the same as the shaft's, or one or two coarser.
    }
