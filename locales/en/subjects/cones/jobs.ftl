cone-job = working out a cone
cone-job-given = working out a cone ({ $taper })
cone-job-angle = a cone's angles ({ $taper })
cone-job-of-angle = the taper for a { $angle }
cone-job-tolerance = the angle tolerance AT{ $grade }
cone-job-whole = The cone angle is α = { $angle } ({ $degrees }°).
cone-job-half = The half angle is α/2 = { $angle }; C = { $C }.
cone-job-twice = The taper is twice the slope: { $taper }. If it is the taper that is given, write "taper".
cone-job-morse = The large diameter is D = { $D } mm.
cone-job-taper = C = 2·tan(α/2) = { $C }, that is 1:{ $run }.
cone-job-grade = AT{ $grade } is the angle tolerance of grade { $grade } (GOST 8908-81). The longer the cone, the smaller it is.
cone-job-what-length = How long is the cone, in mm?
cone-job-AT = ATα = { $value } µrad = { $seconds } for lengths of { $step } mm.
cone-job-slope = The slope is 1:{ $run }, and its angle α/2 = { $angle }.
