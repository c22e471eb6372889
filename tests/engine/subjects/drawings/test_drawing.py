import re
from collections import Counter
from decimal import Decimal
from hashlib import sha256

import pytest

from bot.conversation.language import speak
from engine.errors import Refusal
from engine.fits import Fit, Part
from engine.subjects.drawings.figures import wording
from engine.subjects.drawings.figures.parts import part_drawing
from engine.subjects.drawings.formulas.parts import Deviations
from engine.subjects.drawings.tasks.drawing import TASK
from engine.subjects.drawings.variants import exercise
from engine.tasks import solve
from tests.support.classroom import Class
from tests.support.figures import assert_legible, written
from tests.support.playing import cause_of, play, reach

MISTAKES = {
    f"mistake-drawing-{name}"
    for name in (
        *("symbol", "runout", "axis", "arrow", "datum-cell", "datum-axis", "letter", "other-sign", "no-sign"),
        *("own-sign", "zone-grade", "zone-side", "zone-way", "zone-symmetric", "microns", "upside-down"),
        *("zero", "signs", "needless-datum", "cells", "metal", "parameter", "roughness-units", "off-series"),
        *("rounded-up", "too-fine", "sound-size", "sound-frame", "sound-lengths", "sound-roughness"),
    )
}
RU, EN = speak("ru"), speak("en")
# ГОСТ 2789-73, table 2.
SERIES = {
    Decimal(value)
    for value in [
        "0.2",
        "0.25",
        "0.32",
        "0.4",
        "0.5",
        "0.63",
        "0.8",
        "1",
        "1.25",
        "1.6",
        "2",
        "2.5",
        "3.2",
        "4",
        "5",
        "6.3",
        "8",
        "10",
        "12.5",
    ]
}
SECOND = {"variant": "2"}


def number(text):
    return Decimal(text.replace("−", "-"))


def faults_seen(canvas):
    """What a checker finds from the lettering alone, knowing nothing of what was planted."""
    labels, found = canvas.labels, []
    for label in labels:
        if size := re.fullmatch(r"Ø(\d+)([A-Za-z]+\d+)\((.*)\)", label.text):
            limits = Part.of(int(size[1]), size[2]).limits
            right = [value / 1000 for value in (limits.upper, limits.lower) if value]
            text = re.sub(r"±(.*)", r"+\1−\1", size[3])
            if [number(one) for one in re.findall(r"[+−][\d.]+", text)] != right:
                found.append("size")
        if label.text.startswith("Ra") and number(label.text[3:]) not in SERIES:
            found.append("roughness")
    if sum(bool(label.span) and label.text.isdigit() for label in labels) != 3:
        found.append("lengths")
    values = [label for label in labels if re.fullmatch(r"Ø?0\.\d+", label.text)]
    letters = [label for label in labels if label.text in ("A", "B", "D")]
    axis = next(label for label in labels if re.fullmatch(r"Ø\d+", label.text)).span
    in_frames = [label for label in letters if label.origin[1] > (axis[0][1] + axis[1][1]) / 2]
    assert len({label.text.lstrip("Ø") for label in values}) == 3
    assert sorted(label.text for label in letters if label not in in_frames) == ["A", "B"]
    if len(in_frames) != 2 or "D" in [label.text for label in in_frames]:
        found.append("frame")
    return found


def assert_drawn_well(canvas, design):
    assert_legible(canvas)
    sizes = [label for label in canvas.labels if label.span]
    scales = []
    for label in sizes:
        (x0, y0), (x1, y1) = label.span
        box = label.box
        is_between = (
            min(y0, y1) < box.bottom < box.top < max(y0, y1)
            if x0 == x1
            else min(x0, x1) < box.left < max(x0, x1)
        )
        assert is_between, label.text
        scales.append((abs(x1 - x0) + abs(y1 - y0)) / int(re.search(r"\d+", label.text)[0]))
    assert max(scales) == pytest.approx(min(scales)), design


def test_each_drawing_is_legible_and_to_scale_and_only_the_planted_fault_is_on_it():
    planted = Counter()
    for variant in range(1, 101):
        work = exercise(variant)
        place = work.fault.place.partition("-")[0]
        for design, expected in (
            (work.design, []),
            (work.fault.design, [] if place == "corner" else [place]),
        ):
            canvas = part_drawing(design, EN)
            assert_drawn_well(canvas, design)
            assert faults_seen(canvas) == expected, variant
            assert design.has_bracket == (design is work.design or place != "corner")
            assert [frame.datum is None for frame in work.design.frames] == [
                frame.kind.is_form for frame in work.design.frames
            ]
        planted[work.fault.name] += 1
    assert len(planted) == 9


def test_the_four_options_always_differ():
    for variant in range(1, 401):
        work = exercise(variant)
        for options in (work.zones, work.size, work.tolerance, work.sign):
            assert len(set(options.drawn)) == 4, variant
        assert len({wording.deviations(one, RU) for one in work.size.drawn}) == 4
        assert work.zones.right.hole == work.fit.hole.limits


@pytest.mark.parametrize(
    "fit", ["18 H5/js5", "250 JS7/h6", "120 H12/b12", "100 H8/u8", "21 ZC8/h7", "133 H12/b12", "24 H7/h6"]
)
@pytest.mark.parametrize("part", ["shaft", "housing"])
def test_a_fit_of_ones_own_is_drawn(fit, part):
    inputs = {"variant": "7", "part": part, "fit": fit}
    assert play(TASK, inputs).score == 100
    for key in ("part", "assembly", "markup"):
        assert_legible(TASK.work(inputs).pictures[key].draw(RU))


@pytest.mark.parametrize(
    ("size", "field", "expected"),
    # The examples of ГОСТ 2.307.
    [(18, "H7", ["+0,018", ""]), (12, "e8", ["−0,032", "−0,059"])],
)
def test_deviations_are_written_as_in_the_standard(size, field, expected):
    stacked = wording.deviations(Deviations(Part.of(size, field).limits), RU)
    assert [stacked.upper, stacked.lower] == expected


def test_the_manuals_fit_has_its_diagram():
    zones = exercise(1, "shaft", Fit.of(45, "H7/e8")).zones.right
    assert (zones.hole.upper, zones.hole.lower, zones.shaft.upper, zones.shaft.lower) == (25, 0, -50, -89)
    # 0.05·25 is itself in the series, and 0.05·39 = 1.95 is not.
    values = [
        solve("drawing", {"variant": 1, "part": part, "fit": "45 H7/e8"}) for part in ("shaft", "housing")
    ]
    assert [one["Ra"] for one in values] == [Decimal("1.25"), Decimal("1.6")]


def test_the_answers_are_what_the_picture_shows():
    solution = TASK.solve(SECOND)
    shown = written(solution.pictures["part-blank"].draw(RU))
    assert {"Ø50k6(+0,018+0,002)", "Ra 0,8", "Ra 3,2", "Ra 5"} <= set(shown)
    values = solution.values()
    assert (values["dmax"], values["dmin"]) == (Decimal("50.018"), Decimal("50.002"))


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("dmax", "50,18", "mistake-deviation-units"),
        ("dmax", "50", "mistake-deviation-forgotten"),
        ("dmax", "49,982", "mistake-deviation-sign"),
        ("fault_place", "lengths", "mistake-drawing-sound-lengths"),
        ("fault_place", "corner", None),
    ],
)
def test_marking(key, typed, cause):
    assert cause_of(TASK, SECOND, key, typed) == cause


def test_a_picture_to_be_read_marks_nothing():
    pictures = TASK.work(SECOND).pictures
    for key in ("assembly", "markup", "fault"):
        blank, marked = (
            {mark.colour for mark in pictures[one].draw(RU).marks} for one in (f"{key}-blank", key)
        )
        assert blank < marked


def test_a_number_always_gives_the_same_exercise():
    """Stored work holds only the number, so any change here would alter work in progress."""
    answers = repr([TASK.work(variant.inputs).values() for variant in TASK.variants.values()])
    assert sha256(answers.encode()).hexdigest()[:12] == "88b47fc4cc64"


@pytest.mark.parametrize(
    ("inputs", "blamed", "words"),
    [
        ({"variant": 0}, "variant", "1"),
        ({"variant": 1.5}, "variant", "цел"),
        ({"variant": 1, "part": "gear"}, "part", "Корпус"),
        ({"variant": 1, "fit": "40 k6"}, "fit", "двумя полями"),
        ({"variant": 1, "fit": "8 H7/k6"}, "fit", "от 18 до 250"),
        ({"variant": 1, "fit": "40,5 H7/k6"}, "fit", "целых"),
        ({"variant": 1, "fit": "40 H14/h14"}, "fit", "от 5 до 12"),
    ],
)
def test_bad_input_is_named(inputs, blamed, words):
    with pytest.raises(Refusal) as refused:
        solve("drawing", inputs)
    assert refused.value.input == blamed
    assert words in RU(refused.value.text)


async def test_a_frame_is_read_in_a_students_own_words(student):
    await student.send("/task drawing 2")
    await student.work(until="frame.kind")
    reply = await student.send("перпендикулярность; левый заплечик; ось 56")
    assert reply.count("✅") == 3


@pytest.mark.parametrize(
    "table",
    [
        "Вариант; Номер чертежа; Деталь; Посадка втулки\n1; 501; корпус; 62 H7/g6",
        "Вариант; Деталь; Посадка\n1; корпус; 62 H7/g6",
    ],
)
async def test_a_teacher_sets_the_part_and_the_fit(world, table):
    group = await Class.create(world)
    await group.variants(table, "drawing")
    student = await group.join(201, "Иванова Анна")
    assert "Ø62 H7/g6" in await student.send("/task drawing")
    assert "100 из 100" in await student.work()


@pytest.mark.parametrize("number", ["01", None])
async def test_the_calculator_does_not_open_an_assigned_drawing(world, number):
    group = await Class.create(world)
    await group.variants("Вариант; Номер чертежа\n1; 1", "drawing")
    student = await group.join(201, "Иванова Анна")
    await group.assign("drawing")
    await student.send("/calc drawing")
    await (student.send(number) if number else student.press("Принять 1"))
    await student.press("Без уточнений")
    assert not any(reply.attachment for reply in student.received)
    assert "данные вашего варианта" in student.last[-1].html


@pytest.mark.parametrize(
    ("variant", "key", "typed", "outcomes"),
    [
        (58, "Ra1", "Ra 0,8; Ra 3,2", ["right"] * 2),
        (58, "Ra1", "Ra0,8 Ra3,2", ["right"] * 2),
        (7, "frame.kind", "торцевое биение; левый заплечик; Б", ["right"] * 3),
        (7, "frame.datum", "база Б", ["right"]),
        (7, "frame.datum", "А", ["wrong"]),
        (7, "fault_place", "56js6", ["right"]),
        (7, "fault_place", "ф50 f7", ["wrong"]),
        (58, "fault_place", "Ra 1,8", ["right"]),
        (58, "fault_place", "0,03", ["wrong"]),
    ],
)
def test_an_answer_may_be_typed_as_the_drawing_has_it(variant, key, typed, outcomes):
    marks = reach(TASK, TASK.variants[variant].inputs, key).answer(typed, speak("ru"))
    assert [mark.outcome for mark in marks] == outcomes


async def test_the_sign_in_the_corner_is_explained(student):
    reply = await student.send("Что означает на чертеже знак Ra 6,3 (√) в правом верхнем углу")
    assert "остальных поверхностей" in reply
