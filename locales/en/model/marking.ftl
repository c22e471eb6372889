## Verdicts

mark-right = ✅ Right: { $answer }
mark-taken = ☑️ Accepted: { $answer }
mark-wrong = ❌ Wrong: { $answer }
mark-repeated = ❌ You have given this answer already: { $answer }. It costs nothing the second time.
mark-excused = ⚠️ Not accepted yet: { $answer }. No points lost.
mark-or = Another mistake gives the same number:
mark-unreadable = 🤔 { $why } No points lost.
mark-setback = ↩️ Back to the choice. This costs no points.
answer-to-other-step = The question now asks for { $asked }.
answer-too-early = That looks like { $other }, but { $asked } comes first.
answer-swapped = Two values seem to have changed places. The order is { $asked }.
answer-count = I cannot tell the values apart. Send { $count } at most, with “;” between them.
answer-known = { $name } is known already: { $value }.
answer-follows-mistake = It follows from the mistake above. Correct that, and work this out again.
answer-follows-set-aside = That follows from your own values, but more precise ones have replaced them. Work it out again from those: see “The problem”.
answer-near-bound = This is a borderline case, where so small a difference decides the verdict. We go on with { $value }.
answer-kept-exact = More closely it is { $value }, which is what we write down.
answer-letter-case = It is written { $value }: capitals for a hole, small letters for a shaft. On a drawing the other case would mean the other part.
choice-already-failed = This choice has already failed its check. Choose another.

## Questions and help

step-margin = Allowed error: { $margin }
step-percent = { $percent } %
step-points = { $points } percentage points
step-form = Answer in one message, in this order (or a few at a time). Example of the format:
step-form-bare = Answer in one message, in order, with “;” between.
step-form-options = Choose them one by one with the buttons, or type them all, separated by “;”.
step-number = No. { $number }
step-table-given = ⚠️ This table was not checked against a printed standard. In this task, take it as given.
step-figure-lacking = Our tables lack this figure. Enter it from your handbook. It does not affect the score.
rung-idea = 💡 The idea
rung-method = 📖 How to find it
rung-numbers = 🔢 With your numbers
rung-answer = 🔑 The answer

## The worked solution

working-taken = Later steps use { $value }.
working-unverified = Unverified: not checked against a printed standard.
working-own-figure = From your handbook.
working-lacking = Our tables lack this figure.
working-rests-on-unverified = This rests on unverified figures, not checked against a printed standard. You can put in your own.

## Mistakes that any step invites: the name, and why

mistake-other = Other mistakes
    .why = That does not look like a typical mistake. Work it out again, or take a hint.
mistake-sign = Wrong sign
    .why = The digits are right, but the sign is not.{ $of ->
        [deviation] {" "}A deviation above the zero line is positive, and one below it negative.
       *[number] {""}
    }
mistake-mm-for-um = Millimetres instead of micrometres
    .why = Micrometres are needed here: 1 mm = 1000 µm. You may answer in millimetres if you add “mm”.
mistake-um-for-mm = Micrometres instead of millimetres
    .why = Millimetres are needed here: 1 µm = 0.001 mm.
mistake-power-of-ten = Power of ten
    .why = The digits are right, but the decimal point is misplaced. Check the unit of each quantity.
mistake-rounded = Off in the last figure
    .why = Close, but this value needs more digits, or its last ones are off.
    .excused = This is rounded, and the exact value is needed here. Give it unrounded, as in any later question that states no margin.
mistake-rounded-coarsely = Close, but not close enough
    .why = It is { $percent } % off. Check the arithmetic, and { $figures ->
        [0] do not round on the way
       *[other] keep at least { $figures } significant figures
    }.
mistake-misprint = Misprint in the manual
    .why = The manual prints this, but it has an error: { $what }
mistake-fraction = A fraction instead of a percentage
    .why = A percentage is needed here: multiply the fraction by 100.
