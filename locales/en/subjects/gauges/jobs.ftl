gauges-job = the gauges for { $subject }
gauges-job-plug = Plug gauge
gauges-job-snap = Snap gauge
gauges-job-check = Check gauges
gauges-job-drawn = On its drawing: { $size }
gauges-job-verdict = A gauge of { $size } mm is { $good ->
        [1] good: it is within
       *[0] not good: it is outside
    } { $least }…{ $most } mm.
