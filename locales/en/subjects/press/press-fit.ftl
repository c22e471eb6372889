task-press-fit = Press fit
    .about = Find the interference that holds the load, choose a fit and check the parts' strength.

## Inputs

press-torque = Torque
    .headings = {""}
    .symbols = T
press-axial = Axial force
    .headings = {""}
    .symbols = Fa, Foc
press-material = Material of the { $part ->
        [1] shaft
       *[2] hub
    }
    .ask = Choose one, or skip this to type its properties.
press-yield = Yield strength of the { $part ->
        [1] shaft
       *[2] hub
    }
press-grade-unknown = The course's table has no grade “{ $grade }”, and a similar one would have another strength. Give the yield strength in MPa from a handbook in place of the material, or choose steel 15…50, 15G…40G or 20KhN.
press-steel = steel { $number }{ $alloy ->
        [G] G
        [KhN] KhN
       *[plain] {""}
    }
press-cast-iron = cast iron
press-bronze = bronze
press-brass = brass
press-no-load = There is no load: both the torque and the axial force are zero. Give an axial force, or go back to the torque.

## Steps

press-heading-needed = The interference needed
press-heading-fit = The fit
press-heading-strength = Strength
press-heading-allowed = What the parts can bear
press-symbol-yield = σy{ $part }
press-symbol-calc = Ncalc
press-p = Pressure needed in the joint
    .idea = Friction over the whole surface must hold the resultant of the axial and the tangential force.
    .rule = The 1000 turns the torque into N·mm, so that sizes in mm give MPa.
press-N-min = Least interference that holds
    .idea = The interference is the elastic deformation of the shaft and the hub together at the pressure needed.
press-N-calc = Calculated interference
    .idea = Pressing crushes the peaks, and some interference is lost. It is added beforehand.
press-fit = Fit
    .ask = It must hold the load and not overload the parts. You may type one that is not in the table.
    .idea = Even the loosest joint of a batch must hold, and the parts must withstand even the tightest. More interference only loads the parts.
    .rule = The fit's Nmin is at least the calculated interference, and its Nmax under the greatest allowed; preferred fits come first. If there is none, say that no fit works.
    .numbers = Look for Nmin ≥ { $needed } µm and Nmax < { $allowed } µm.
press-better = It works, but { $preferred ->
        [1] the preferred { $fit } would be enough
       *[0] { $fit } would be the usual choice
    }: the lightest preferred hole-basis fit comes first, and failing that a recommended one.
press-sigma1 = Stress in the shaft
    .idea = The shaft is compressed, most of all at its inner surface.
    .rule = k1 = (d1/d)², which is 0 for a solid shaft.
press-sigma2 = Stress in the hub
    .idea = The hub is stretched, most of all at its bore.
    .rule = k2 = (d/d2)², which is 0 for a massive housing.
press-ok = The fit works
press-setback = { $cause } A fit with a smaller Nmax is needed. If those no longer hold the load, answer “no fit works”.
press-p-allowed = Pressure that the { $part ->
        [1] shaft
       *[2] hub
    } can bear
press-N-allowed = Greatest interference allowed
    .idea = The weaker part sets it. Find it like the calculated interference, at the lower of the two pressures.
press-force = Pressing force
    .idea = The press must overcome friction in the tightest joint of the batch.

## The result

press-summary-needed = p = { $p } MPa; Ncalc = { $needed } µm
press-summary-allowed = The parts can bear an interference of up to { $allowed } µm.
press-summary-force = Pressing force: { $force } N.
press-bears = The parts are strong enough: σ1 = { $s1 } MPa against a yield strength of { $y1 }, σ2 = { $s2 } MPa against a yield strength of { $y2 }.
press-yields = { $weak ->
        [shaft] The shaft yields
        [hub] The hub yields
       *[both] Both parts yield
    }: σ1 = { $s1 } MPa against a yield strength of { $y1 }, σ2 = { $s2 } MPa against a yield strength of { $y2 }.
press-slips = The fit will not hold the load: Nmin = { $least } µm, but { $needed } µm is needed.
press-no-fit = No fit works: at least { $needed } µm is needed, and at most { $allowed } µm is allowed. { $cause ->
        [crossed] At the interference needed, the stresses would exceed the yield strength.
       *[narrow] No recommended fit lies within those limits.
    } What to change:
press-change-length = • lengthen the joint to { $length } mm, and { $fit } will do;
press-change-metal = • take yield strengths above { $y1 } MPa for the shaft and { $y2 } MPa for the hub, and { $fit } will do;
press-change-design = • increase the diameter or the friction, or let a key carry part of the load.
press-figure = Interferences of the fits
press-level-needed = Calculated interference: { $value }
press-level-allowed = Greatest interference allowed: { $value }

## Mistakes: the name, and why

mistake-torque-arm = Diameter taken as the arm of the torque
    .why = The tangential force acts at the radius, not the diameter: it is 2M/d.
mistake-loads-added = Forces simply added
    .why = The axial and tangential forces are at right angles: take the root of the sum of their squares.
mistake-not-press-fit = Not an interference fit
    .why = This fit may have a clearance, and would not hold the load.
mistake-fit-slips = The fit would slip
    .why = It has Nmin = { $least } µm, but at least { $needed } µm is needed. It is the least interference that must suffice.
mistake-fit-yields = The fit would overload the parts
    .why = Its Nmax is { $most } µm, but it must be under { $allowed } µm.
mistake-strength-at-least = Least interference taken
    .why = Strength and pressing force are found for the tightest joint, at Nmax.
mistake-other-stress = The other part's formula
    .why = The shaft has 2 in the numerator, and the hub 1 + k2.
mistake-stronger-part = Stronger part taken
    .why = The part that bears the lower pressure limits the interference.
mistake-strength-verdict = Wrong verdict on strength
    .why = A fit works only if it holds the load and each stress is under its own part's yield strength.
