geometry-job = tolerance of { $what } for { $size }
geometry-job-form = form
geometry-job-general = general tolerance for a size of { $size } mm
geometry-job-angle = general tolerance of an angle
geometry-job-which-side = How long is the angle's shorter side, in mm?
geometry-job-dependent = dependent tolerance of { $part }
geometry-job-measured = form deviation from the measured diameters { $diameters } mm
geometry-job-oval = ovality
geometry-job-taper = taper error
geometry-job-barrel = barrel shape
geometry-job-saddle = saddle shape
geometry-job-off-form = form deviation
geometry-job-off-roundness = roundness deviation
geometry-job-off-cylindricity = cylindricity deviation
geometry-job-off-profile = longitudinal profile deviation
geometry-job-deviation = Δ = { $value } µm = { $mm } mm: { $what }.
geometry-job-half = Form is judged along the radius, so it is half the difference of the extreme diameters: ({ $most } − { $least })/2.
geometry-job-radii = the form deviation from the measured radii { $radii } mm
geometry-job-whole = These are radii, so the whole difference of the extremes is taken: { $most } − { $least }.
geometry-job-eccentric = the radial run-out at an eccentricity of { $value } mm
geometry-job-runout = The run-out is 2e = { $value } mm, if the section is round.
geometry-job-size-good = Every measured diameter is within them.
geometry-job-size-bad = Not every measured diameter is within them: the part fails in size.
geometry-job-note-hole = A hole or another inside size, { $field }: { $size } +{ $value }/0 mm.
geometry-job-note-shaft = A shaft or another outside size, { $field }: { $size } 0/−{ $value } mm.
geometry-job-note-other = A shoulder, depth or distance (neither hole nor shaft), { $field }: { $size } ±{ $value } mm.
geometry-job-indicated = runout from an indicator's readings
geometry-job-swing = The runout is { $value } { $unit }: the greatest reading, { $most }, less the least, { $least }.
geometry-job-against = { $good ->
        [1] This is within the tolerance of { $allowed } mm, so the part meets it
       *[0] This is over the tolerance of { $allowed } mm, so the part is not good
    }.
