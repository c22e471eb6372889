formal-task-roughness = Parameters of surface roughness
aim-roughness = A surface's roughness is assessed from its profile trace over the sampling length.
    .find = It is required to find the roughness parameters of GOST 2789-73{ $judged ->
        [1] {" "}and to say whether the surface is good
       *[0] {""}
    }.
formal-roughness-heading-verdict = Verdict on the surface
stated-roughness-Ra = The mean of the absolute ordinates of all the profile's points is the arithmetic mean deviation Ra = { $value }.
stated-roughness-S = The tops of the local peaks give their mean spacing S = { $value }.
stated-roughness-sampling = For this roughness { $source } recommends a sampling length of { $value }.
stated-roughness-check = { roughness-check }: { $value }.
lead-roughness-figure = Figure { $number } shows the trace.
lead-roughness-figure-marked = Figure { $number } shows the trace with its readings.
roughness-where-peaks = sum of the five highest peaks on the trace, mm
roughness-where-valleys = sum of the five deepest valleys on the trace, mm
roughness-where-peak = highest peak on the trace, mm
roughness-where-valley = deepest valley on the trace, mm
roughness-where-steps = sum of the spacings on the trace, mm
roughness-where-count = number of spacings
roughness-where-segments = sum of the lengths cut in the material at the section's level, mm
roughness-where-length = sampling length, mm
roughness-paper-result = The trace gives these parameters of roughness: { $found }.
why-roughness = Machining leaves fine irregularities on a surface. Friction, wear, and the strength and tightness of joints depend on them, so roughness is specified, and checked on the surface's profile.
    .skill = assessing the roughness of a surface from its trace
