set-coursework = The coursework
set-practicals = The practicals
set-quiz = A former group’s quiz
set-own = A former group’s column
set-total = Total
item-of = { $task } ({ $of })
name-tasks = Assignment { $number }
name-timed = Test { $number }
name-quiz = Quiz { $number }
mode-checked = Checked: the student solves it
mode-guided = Guided: the bot solves it
mode-timed = Timed: it opens and closes
mode-quiz = A quiz on the theory: one try
mode-marked = Grades that I enter
mode-noted = Notes, with no grade
assign-none = No assignments yet.
assign-what = What is to be assigned? A task may be set again, with new variants.
assign-how = In checked work the student finds each value and gets a grade. In guided work the bot shows their variant’s solution, and it counts as done. A timed test is checked work on new variants: it is hidden until it opens, the calculator is shut, and when it closes, what was done by then is graded.
assign-how-quiz = Each student gets up to 10 random questions on these topics. A timed one takes answers only from its opening to its close.
assign-pick-tasks = Tick the tasks. The assignment gets one total too.
assign-pick-quiz = Tick the quiz’s topics.
assign-too-many = The group already has { $most } assignments and columns. Withdraw those that you do not need.
own-ask-kind = Which kind of column? Grades, as for a lab, count as work passed and go into the Moodle file. Notes, as for attendance, are only in the gradebook.
own-ask-name = What is the column called? For example: Lab 1.
assign-draft = a draft
assign-unasked = not assigned
assign-weight = weight { $weight }
assign-topics = Topics: { $topics }
assign-due = Due: { $due }
assign-opens = Opening: { $when }
assign-no-time = Its times are not set yet
assign-closes = ⏱ Answers are taken { $due }
assign-for = Only for: { $names }
assign-again = Set before, so these get new variants and a grade of their own: { $tasks }.
assign-needs-close = First set when it opens and closes.
assign-needs-students = First choose the students, or the whole group.
assign-date-past = A deadline has passed already: { $when }. Set another first.
assign-not-timed = Only a timed test has an opening time.
assign-ask-name = Type the assignment’s name.
assign-ask-drop = Delete “{ $what }” from the gradebook, with all its grades and notes?
whom-all = It is now for the whole group. Tick students to set it for them alone.
whom-chosen = Students chosen: { $count }.
weights-ask = Type the tasks’ weights in order, with spaces between, for example: { $example }. A task of weight 0 is left out of the total.
weights-unreadable = It takes a number for each of the { $count } tasks, with spaces between, and not all zeros. Type them again.
dates-which = Which task is to have a deadline of its own?
opens-ask = When does it open? Type, for example: 13:00, tomorrow 9:30, 25.12 10:00 or in 10 minutes. The group’s time zone is { $zone }.
close-ask = When does it close? Type a time such as 14:30, or how long it lasts: 45 minutes. The group’s time zone is { $zone }.
assign-preview = Set this for “{ $group }”? The students will be told.
assign-done = Passed: { $done } of { $total }.
assign-defended = Passed the defence: { $count }.
assign-also = Also set for: { $groups }.
assign-not-again = Set before, and left as it was: { $groups }.
assign-no-room = Not set, as there are too many assignments and columns already: { $groups }.
assign-extended = Extended
assign-ask-withdraw = Withdraw “{ $what }”? Checked work and its grades are kept.
deadline-ask = By when? Type a date, day first, such as { $example } or { $example } 18:00 (with no time, the end of that day), or press a button. The group's time zone is { $zone }.
deadline-unreadable = I could not read the date “{ $text }”. Type, for example: 25.12, 25.12 18:00, 25 December, 13:00, tomorrow or in 45 minutes.
deadline-past = That is already past: { $when }. Type another date.
deadline-before-opening = That is before it opens, on { $when }. Type another time.
extend-which = For which assignment?
extend-several = This moves the tasks that are not yet handed in. For one task, open it from the student’s card.
extend-timed = The test is open to this student at once. For a retake on another day, set it again for them alone.
extend-not-later = An extension cannot end before the group's deadline ({ $due }). Type another date.
due-by = by { $when }
due-never = no deadline
when =
    { $day } { $month ->
        [1] Jan
        [2] Feb
        [3] Mar
        [4] Apr
        [5] May
        [6] Jun
        [7] Jul
        [8] Aug
        [9] Sep
        [10] Oct
        [11] Nov
       *[12] Dec
    } { $year }, { $time }

button-days = +{ $days } days
button-assign = ✔️ Set it
button-deadline = ⏰ New deadline
button-withdraw = 🗑 Withdraw
button-minutes = { $minutes } min
button-at-once = At once
button-common-date = The common deadline
button-assign-tasks = ☑️ Several tasks
button-assign-quiz = ❓ A quiz on the theory
button-assign-own = 📋 A column of my own
button-picked = Next ▶️ ({ $count } ticked)
button-pick-all = Tick all
button-opens = ⏱ Opening
button-dates = 📅 Tasks’ dates
button-weights = ⚖️ Weights
button-whom = 👥 For whom
button-name = ✏️ Name
button-whole-group = The whole group
button-to-assignment = ⬅️ To the assignment
