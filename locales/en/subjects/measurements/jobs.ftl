measurements-job = processing a series of readings
measurements-job-student = Student's coefficient for n = { $n } (f = { $f }) and P = { $P }
measurements-job-grubbs = Grubbs's critical value for n = { $n }
measurements-job-interval = the confidence interval of the mean for n = { $n } and P = { $P }
measurements-job-by-student = ε = t·S/√n = { $factor }·{ $spread }/√{ $n } = { $bound }; S is the standard deviation of one reading, and t is Student's coefficient.
measurements-job-by-student-of-mean = ε = t·S = { $factor }·{ $spread } = { $bound }; S is the standard deviation of the mean, and t is Student's coefficient.
measurements-job-by-normal = ε = z·σ/√n = { $factor }·{ $spread }/√{ $n } = { $bound }; σ of one reading is known beforehand, so z is from the normal law.
measurements-job-by-normal-of-mean = ε = z·σ = { $factor }·{ $spread } = { $bound }; σ of the mean is known beforehand, so z is from the normal law.
measurements-job-count = The number of readings must be a whole number from { $least } to { $most }.
accuracy-class-job = an instrument's error and its accuracy class
accuracy-class-job-divisions = an instrument's error at { $pointer } of { $divisions } divisions
accuracy-class-job-verified = the class of an instrument with the range { $scale }, from its greatest error { $error }
accuracy-class-job-earned = Accuracy class { $earned }: the nearest in the series of GOST 8.401 that is not below γ.
accuracy-class-job-reduced = γ = 100·Δ/XN = 100·{ $error }/{ $XN } = { $reduced } %
accuracy-class-job-made = Among the classes of electrical pointer instruments it is { $made }.
accuracy-class-job-or-chosen = If an instrument is being chosen and that error is the one allowed, it takes class { $needed } or finer.
accuracy-class-job-meets = The instrument { $meets ->
        [1] meets
       *[0] does not meet
    } class { $stated }.
measurements-job-corrected = processing a series of readings, with the correction { $correction } added to each
measurements-job-correction = a reading with the correction { $correction }
measurements-job-one = The corrected result is { $value }
measurements-job-which-unit = The correction is in { $unit }, but the readings have no unit. Write it after the last reading.
measurements-job-sigma = By the three-sigma rule { $count ->
        [0] there is no gross error, with S of the whole series
        [1] the gross error is { $values }
       *[other] the gross errors are { $values }
    }.
measurements-job-sigma-sum = { $counted ->
        [1] Over the whole series
       *[0] With the mean and S taken without the doubtful reading, as some manuals do
    }: |{ $suspect } − mean| = { $off } { $gross ->
        [1] > 3S = { $limit }, a gross error
       *[0] ≤ 3S = { $limit }, no gross error
    }.
measurements-job-sigma-short = With n ≤ 10 this rule, over the whole series, can find no gross error at all.
measurements-job-standard = By GOST R 8.736-2011:
measurements-job-no-test = I lack the test that you name. Below is Grubbs's test (GOST R 8.736-2011); yours may give another verdict.
measurements-job-round = rounding a measured result
measurements-job-rule = The error keeps two significant figures if the first is 1, 2 or 3, and otherwise one. The value is rounded to the same place.
measurements-job-by-rule = By the rules for writing a result: { $result }.
measurements-job-shorter = Some manuals keep no second figure after a 3: { $result }.
measurements-job-against = the error of a reading of { $shown } when the true value is { $true }
measurements-job-absolute = The absolute error is Δ = x − xt = { $value }.
measurements-job-relative-to-true = The relative error is δ = 100·Δ/xt = { $value } %.
measurements-job-reduced = The fiducial error is γ = 100·Δ/XN = { $value } %, with XN = { $XN }.
measurements-job-to-add = The correction is −Δ = { $value }.
measurements-job-error-of = the error of the value { $value }
measurements-job-forms = The absolute error is Δ = ±{ $error }, and the relative one δ = 100·Δ/x = ±{ $share } %.
accuracy-class-job-interval-of = the interval of the scale { $scale }
accuracy-class-job-interval = The scale interval is { $span }/{ $count } = { $value }.
accuracy-class-job-pointer = The reading at division { $count } is { $value }.
measurements-job-error-on = the error of an instrument with the scale { $scale }
measurements-job-compared = measurements compared by their relative errors
measurements-job-finer = { $which ->
        [1] The first is the more accurate
        [2] The second is the more accurate
       *[0] They are equally accurate
    }.
measurements-job-systematic = the bound of a sum of systematic errors at P = { $P }
measurements-job-by-root = Θ = k·√Σθ² = { $value }, with k = { $k } (GOST R 8.736-2011).
measurements-job-by-sum = Θ = Σθ = { $value }: two errors are simply added (GOST R 8.736-2011).
accuracy-class-job-is-reduced = The limit of the fiducial error is the class itself: γ = ±{ $value } %.
measurements-job-mean-of = the standard deviation of the mean of { $n } readings
measurements-job-of-mean = Sm = S/√n = { $spread }/√{ $n } = { $value }.
