chain-job = a dimension chain; links: { $count }
chain-job-unit-of = the tolerance unit at { $size } mm
chain-job-unit = i = { $value } µm, in the step { $step } mm.
chain-job-sum-of = the closing link's tolerance, from links' tolerances of { $tolerances } { $unit }
chain-job-sum = { $method ->
        [probabilistic] The probabilistic method, at a risk of 0.27 %: T0 = √ΣT²
       *[max-min] The worst-case method: T0 = ΣT
    } = { $value } { $unit }.
chain-job-share-of = equal tolerances for T0 = { $whole } { $unit } and { $count } component links
chain-job-share = { $method ->
        [probabilistic] The probabilistic method, at a risk of 0.27 %: T = T0/√n
       *[max-min] The worst-case method: T = T0/n
    } = { $value } { $unit }.
chain-job-accuracy = the accuracy of sizes by their numbers of tolerance units
chain-job-units = Size { $size } mm: a = T/i = { $T }/{ $i } = { $a }; { $exact ->
        [1] this is
       *[0] the nearest is
    } IT{ $grade }.
chain-job-finer = The size { $sizes } mm is the more accurate: its grade is finer.
chain-job-alike = The grade is the same, so they are equally accurate.
chain-job-units-of = the number of tolerance units in grade { $grade }
