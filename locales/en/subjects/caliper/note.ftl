formal-task-caliper = Measuring linear sizes
aim-caliper = A caliper's or a micrometer's reading is that of the main scale, and the fraction of a millimetre on the vernier or the thimble.
    .find = { $judged ->
        [part] It is required to read each size off the instrument's scales, compare it with its limits, and judge the part.
        [size] It is required to find the reading from the two scales, compare it with the limits, and judge the size.
       *[none] It is required to find the reading from the two scales.
    }
caliper-paper-heading-part = The part
caliper-paper-instrument = { $instrument ->
        [micrometer] The sizes were measured with an outside micrometer.
       *[vernier] The sizes were measured with a vernier caliper.
    }
caliper-where-nominal = nominal size, mm
caliper-where-division = resolution, mm
lead-caliper-sketch = Figure { $number } shows the part with its measured sizes.
lead-caliper-feature = Figure { $number } shows the scales at this measurement.
lead-caliper-figure = Figure { $number } shows the scales.
lead-caliper-micrometer-figure = { lead-caliper-figure }
caliper-paper-result = The part's sizes were measured and compared with their limits.
why-caliper = { paper-why-measuring }
    .skill = { paper-why-measuring.skill }
caliper-sheet-scales = Reading the scales
