sheet-housing = { $kind ->
        [split] Split housing
       *[solid] Housing
    }
sheet-housing-base = Housing base
sheet-housing-cap = Housing cap
sheet-cover = Cover
sheet-shims = Set of shims Ø{ $outside }×Ø{ $inside }, { $count } holes Ø{ $hole } on Ø{ $circle }, s0.1…0.5, steel 08 GOST 1050-2013
sheet-iron = Cast iron SCh20 GOST 1412-85
sheet-bearing-unit = Bearing unit
sheet-bearing = Bearing { $code } { $standard }
sheet-bearing-halves = The joint's roughness and flatness hold for both halves. The holes in the lugs are midway along the housing. Bore with the pins set and the halves bolted; mark them with one number and use them together.
sheet-bearing-holes = Space the holes evenly round their circle, within { $shift } mm.
sheet-bearing-bolts = Tighten the { $count } bolts, item { $position }, evenly and crosswise.
sheet-bearing-gap = Choose the shims, item { $position }, for an axial gap of { $least }…{ $most } mm between the cover and the bearing's outer ring.
sheet-bearing-play = Set the bearing's axial play with the shims, item { $position }.
sheet-pin = Pin { $size }×{ $length } GOST 3128-70
sheet-bearing-form = Form tolerances of the seat to GOST 3325-85.
