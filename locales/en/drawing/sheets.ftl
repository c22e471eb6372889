## The frame and the title block

sheet-prefix = CW
sheet-code = { $kind ->
        [assembly] AS
        [diagram] D{ $number }
       *[part] { "" }
    }
sheet-code-note = EN
sheet-letter = S
sheet-count = Sheets { $number }
sheet-group = group { $name }
sheet-variant = var. { $name }
sheet-copied = Copied by
sheet-format = Format A4
sheet-column = { $cell ->
        [change] Rev.
        [sheet] Sheet
        [sheets] Sheets
        [document] Doc. no.
        [signature] Signed
        [date] Date
        [letter] Stage
        [mass] Mass
       *[scale] Scale
    }
sheet-role = { $role ->
        [drawn] Drawn
        [checked] Checked
        [process] Process
        [norms] Standards
       *[approved] Approved
    }
sheet-margin = { $cell ->
        [original] Original no.
        [replaces] Replaces no.
        [duplicate] Duplicate no.
       *[signed] Signed and dated
    }

## The parts list

sheet-list-column = { $cell ->
        [format] Format
        [zone] Zone
        [position] Item
        [designation] Designation
        [name] Name
        [count] Qty
       *[note] Note
    }
sheet-assembly = Assembly drawing
sheet-list = Parts list
sheet-list-documents = Documents
sheet-list-units = Assemblies
sheet-list-parts = Parts
sheet-list-standard = Standard items
sheet-list-undrawn = ND

## Diagrams

sheet-zones = Tolerance zones
sheet-zones-scale = The scale { $scale } is that of the deviations alone.
sheet-lacking = The drawings are unfinished: the work stopped at “{ $title }”. Take it from a handbook and finish the task.
sheet-nothing = With these data the task has no drawing.
sheet-too-large = With these sizes the drawing fits an A4 sheet at no standard scale.
sheet-recalled = { $what ->
        [bolts] the sizes of the bolts' heads (GOST 7798-70)
        [slot-radii] the radii in the keyways' corners (GOST 23360-78)
       *[gauge-finish] the hardness and roughness of the gauges (GOST 2015-84), and the numbers of the standards for their design
    }

## Any part

sheet-shaft = Shaft
sheet-hub = Hub
sheet-steel = Steel 45 GOST 1050-2013
sheet-letter-a = A
sheet-letter-b = B
sheet-letter-c = C
sheet-reference = *Sizes for reference.
sheet-fillets = Radii that are not given: at most { $radius } mm.
sheet-groove = Groove to GOST 8820-69: { $width } mm wide, Ø{ $floor }, R{ $radius }, run-out 45°.
sheet-bolt = Bolt M{ $size }-6g×{ $length }.58 GOST 7798-70
sheet-two-chamfers = 2 chamfers
sheet-holes = { $count } holes
sheet-free-sizes = General tolerances to GOST 30893.1: H14, h14, ±IT14/2.
