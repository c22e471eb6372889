formal-task-gauges = Working sizes of plain gauges
aim-gauges = Parts are inspected with limit gauges: a hole with plugs, a shaft with snaps, and the snaps themselves with check gauges. The GO gauge must pass, and the NOT GO gauge (NG) must not.
    .find = It is required to:
        find the limits of the parts to be inspected
        calculate the limits and the working sizes of the gauges
        draw the tolerance zones and the working gauges
formal-gauges-input = Size to be inspected
formal-gauges-heading-drawing = Working sizes
gauges-paper-symbol = { $mark }{ $family ->
        [plug] p.
        [snap] s.
       *[check] {""}
    }{ $limit }
gauges-paper-sizes = We find the limits of { gauges-of }
gauges-paper-into-metal = On a drawing a gauge's tolerance goes into the metal: a plug or a check gauge has its largest size with a minus deviation, and a snap its smallest with a plus one.
gauges-paper-rounding = Sizes that cannot be made as finely as they are calculated are rounded, keeping the tolerance:
    { $rounded }
gauges-paper-rounded = for { gauges-of } we take { $taken } mm in place of { $exact }
gauges-paper-table = Sizes of the gauges
lead-gauges-paper-table = Table { $number } gathers the sizes adopted for the gauges.
gauges-paper-name = { $family ->
        [plug] Plug
        [snap] Snap
       *[check] Check
    } { $mark }
gauges-paper-column-gauge = Gauge
gauges-paper-column-worn = Wear limit, mm
gauges-paper-column-drawing = Working size, mm
gauges-paper-to-compare = The working gauges' sizes of GOST 21401-75 are calculated by the same formulas of GOST 24853-81. We count the sizes found from the nominal size D = { $size } mm.
gauges-paper-nominal-table = Sizes of the working gauges from the nominal size
lead-gauges-paper-nominal-table = Table { $number } has the result.
gauges-paper-column-new = New gauge, mm
gauges-paper-column-deviation = Deviation, mm
gauges-paper-from-nominal = D{ $sign ->
        [0] {" "}− { $offset }
        [2] {" "}+ { $offset }
       *[1] {""}
    }
gauges-paper-compare = The manual has the gauges' sizes compared with GOST 21401. The note sets them out for that, but the bot does not have its tables: compare them yourself.
gauges-paper-heading-design = Design of the gauges
gauges-paper-plug = { $design ->
        [inserts] The plug is of the type of GOST 14810-69: double-ended, with GO and NOT GO inserts on taper shanks in one handle. Only the inserts are hardened.
        [wire] The standard plug of this size has cylindrical inserts (GOST 14807-69). Our GO and NOT GO inserts have taper shanks instead. Only the inserts are hardened.
        [heads] The GO and NOT GO plugs are separate, of the types of GOST 14815-69 and GOST 14816-69: each is a hardened head fixed to a handle.
        [segments] A whole plug of this size is too heavy. The GO and NOT GO plugs are separate and segmental, of the types of GOST 14822-69 and GOST 14823-69: each is hardened and fixed to a handle.
       *[other] A whole plug of this size is too heavy. The GO and NOT GO plugs are separate and segmental, of no standard design: each is hardened and fixed to a handle.
    }
gauges-paper-snap = The snap is of sheet, one-ended, with both limits{ $standard ->
        [1] , of the type of GOST 18360-93
       *[0] {""}
    }.
gauges-paper-own-sizes = All sizes but the working ones are the designer's choice.
lead-gauges-figure = Figure { $number } shows how the gauges' zones lie against those of the parts.
gauges-paper-size = { gauges-of } { $size }
gauges-paper-result = The working sizes of the gauges for { $subject } are, in mm: { $sizes }.
