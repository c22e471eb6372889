formal-task-drawing = Reading and marking up a drawing
aim-drawing = A drawing states a part's accuracy by limit deviations to GOST 2.307, tolerances of form and position to GOST 2.308, and roughness to GOST 2.309.
    .find = It is required to:
        read the requirements of the part's drawing
        choose the diagram of the fit's zones
        choose the markings for the drawing of the bush
        find the fault on another part's drawing
lead-drawing-figure-part = Figure { $number } is the part's drawing.
lead-drawing-figure-assembly = Figure { $number } shows the part with its bush, and four diagrams of zones; the right one is boxed.
lead-drawing-figure-markup = Figure { $number } shows the possible markings; the right ones are boxed.
lead-drawing-figure-fault = Figure { $number } is the drawing to be checked; its fault is boxed.
lead-drawing-limit = The deviations on the drawing give the limits of { $size }
formal-drawing-surface = surface of diameter { $size } mm
formal-drawing-axis = axis of the surface of diameter { $size } mm
formal-drawing-read-roughness = { $what ->
        [shoulder] Roughness of the shoulder at the diameter of { $size } mm
       *[cylinder] Roughness of the cylinder of diameter { $size } mm
    }
drawing-paper-frame = A frame is read by GOST 2.308. { $frame }
drawing-paper-roughness = { $what }: Ra is at most { $value } µm.
drawing-paper-zones = In the fit { $fit } the hole's deviations are { $ES } and { $EI } µm, and the shaft's { $es } and { $ei } µm (GOST 25347-2013). Diagram { $number } has them.
drawing-paper-written = { $what }: marking { $number } ({ $source })
drawing-paper-markings = The following markings are chosen:
    { $lines }
stated-drawing-series = The roughness of the bush's surface { $size } must not exceed 0.05 of the size's tolerance: 0.05·{ $tolerance } = { $most } µm. From the series of { $source }, Ra { $value } is taken.
why-drawing = A part's accuracy reaches its maker through the drawing. So that it is understood alike everywhere, deviations of size, tolerances of form and position, and roughness are marked by common rules.
    .skill = reading and marking the requirements of accuracy on drawings
formal-drawing-summary-frame = The tolerance of { $kind }, { $value } mm, applies to the { $feature }, { $has_datum ->
        [0] and needs no datum
       *[1] and its datum is the { $datum }
    }.
formal-drawing-summary-bush = For the fit { $fit }, the bush is marked { $size } and Ra { $value } µm.
formal-drawing-summary-fault = A fault was found on the drawing of the { $part ->
        [housing] housing
       *[shaft] shaft
    }. { $fault }
