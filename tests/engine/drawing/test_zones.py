import random
from decimal import Decimal

import pytest

from bot.conversation.language import LANGUAGES, speak
from engine.drawing import style
from engine.drawing.marks import Fill, Stroke
from engine.drawing.plot import HOLE, OTHER, SHAFT, WEAR, Zone
from engine.drawing.zone_chart import Group, zone_chart
from engine.drawing.zones import fit_diagram, zone_of
from engine.errors import Refusal
from engine.fits import Fit, Part
from engine.standards.iso286 import Limits
from tests.support.figures import assert_legible, written

RU = speak("ru")
LETTERS = "a b c cd d e ef f fg g h h h h js j k m n p r s t u v x y z za zb zc"
GRADES = ["01", *map(str, range(19))]
SIZES = "1 2.5 3 6 10 18 24 30 45 65 100 120.5 180 250 315 400 500 630 1000 2500 3150"


def limits(upper, lower):
    return Limits(Decimal(str(upper)), Decimal(str(lower)))


def any_part(chance, size, is_hole):
    while True:
        name = chance.choice(LETTERS.split()) + chance.choice(GRADES)
        try:
            return Part.of(size, name.upper() if is_hole else name)
        except Refusal:
            continue


def any_fit(chance):
    size = Decimal(chance.choice(SIZES.split()))
    return Fit(any_part(chance, size, True), any_part(chance, size, False))


def boxes(canvas, colour):
    return [mark.box for mark in canvas.marks if isinstance(mark, Fill) and mark.colour == colour]


def zero_line(canvas):
    level = [mark for mark in canvas.marks if isinstance(mark, Stroke) and mark.box.height < 3]
    return max(level, key=lambda mark: mark.box.width).box.centre[1]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    "fit",
    [
        *("500 H11/a11", "3 H5/js4", "400 H6/zc6", "25 H7/h6", "3150 D18/u18", "3150 H1/u1", "3150 U18/d1"),
        *("3 H01/h01", "3 JS01/js01", "500 H01/zc18", "500 A18/js01", "500 ZC18/a18", "10 H7/p6"),
    ],
)
def test_extreme_fits_and_their_parts_are_legible(fit, language):
    size, name = fit.split()
    fit = Fit.of(Decimal(size), name)
    for subject in (fit, fit.hole, fit.shaft):
        assert_legible(fit_diagram(subject, speak(language)))


@pytest.mark.parametrize("language", LANGUAGES)
def test_any_fit_is_legible_and_to_scale(language):
    chance = random.Random(language)
    for _ in range(120):
        fit = any_fit(chance)
        canvas = fit_diagram(fit, speak(language))
        assert_legible(canvas)
        zero, hole, shaft = zero_line(canvas), boxes(canvas, HOLE.fill)[0], boxes(canvas, SHAFT.fill)[0]
        scale = hole.height / float(fit.hole.limits.tolerance)
        drawn = [(y - zero) / scale for y in (hole.top, hole.bottom, shaft.top, shaft.bottom)]
        true = [fit.hole.limits.upper, fit.hole.limits.lower, fit.shaft.limits.upper, fit.shaft.limits.lower]
        assert drawn == pytest.approx([float(level) for level in true], abs=1e-3)


def test_any_measured_size_is_legible():
    chance = random.Random(1)
    for _ in range(100):
        fit = any_fit(chance)
        measured = {
            part.is_hole: part.smallest + part.limits.tolerance * chance.randint(-20, 30) / 10000
            for part in (fit.hole, fit.shaft)
        }
        assert_legible(fit_diagram(chance.choice([fit, fit.hole, fit.shaft]), RU, measured))


@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        (45, "H7/e8", ["ES = +25", "EI = 0", "es = −50", "ei = −89", "Smax = 114", "Smin = 50", "H7", "e8"]),
        (45, "H7/n6", ["Smax = 8", "Nmax = 33", "Переходная посадка", "Ø45", "Ø45 H7/n6"]),
        (80, "S8/h7", ["ES = −59", "EI = −105", "es = 0", "Nmin = 29", "Nmax = 105"]),
        (25, "H7/h6", ["Smin = 0", "Smax = 34", "Посадка с зазором"]),
        (10, "H7/p6", ["Nmin = 0", "Nmax = 24", "Посадка с натягом"]),
        (20, "H6/js5", ["es = +4,5", "ei = −4,5", "Вал: 19,9955 … 20,0045 мм"]),
    ],
)
def test_a_fit_is_labelled_with_its_values(size, name, expected):
    assert set(expected) <= set(written(fit_diagram(Fit.of(size, name), RU)))


def test_a_limit_clearance_is_drawn_between_its_own_edges():
    canvas = fit_diagram(Fit.of(45, "H7/e8"), RU)
    hole, shaft = boxes(canvas, HOLE.fill)[0], boxes(canvas, SHAFT.fill)[0]
    for text, ends in (("Smax = 114", (shaft.bottom, hole.top)), ("Smin = 50", (shaft.top, hole.bottom))):
        (label,) = (label for label in canvas.labels if label.text == text)
        arrows = [box for box in boxes(canvas, style.INK) if 0 < box.centre[0] - label.box.right < 5]
        assert (min(box.bottom for box in arrows), max(box.top for box in arrows)) == pytest.approx(ends)


def test_a_single_part_shows_its_tolerance_and_limit_sizes():
    texts = written(fit_diagram(Part.of(60, "e8"), speak("en")))
    assert {"Td = 46", "dmax = 59.940", "dmin = 59.894"} <= set(texts)


@pytest.mark.parametrize("deviations", [(21, 0), (4.5, -4.5), (0.05, 0.01), (123456.75, -98765.25)])
def test_parts_without_a_class_are_legible(deviations):
    hole, shaft = (Part(Decimal("1250.75"), is_hole, limits(*deviations)) for is_hole in (True, False))
    for subject in (Fit(hole, shaft), hole, shaft):
        assert_legible(fit_diagram(subject, RU))


def test_a_measured_size_is_marked_to_scale_or_by_an_arrow():
    part = Part.of(20, "H7")
    near = fit_diagram(part, RU, {True: Decimal("20.007")})
    zone = boxes(near, HOLE.fill)[0]
    assert boxes(near, style.RED)[0].centre[1] == pytest.approx(zone.bottom + zone.height / 3)
    far = fit_diagram(part, RU, {True: Decimal(19)})
    dot, head, _ = boxes(far, style.RED)
    assert head.top < dot.bottom < boxes(far, HOLE.fill)[0].bottom
    assert boxes(far, HOLE.fill)[0].height > zone.height * 0.99
    assert "Измеренное отверстие: 19,000 мм" in written(far)


def test_any_chart_is_legible_and_has_one_scale():
    chance = random.Random(2)
    for _ in range(30):
        size = Decimal(chance.choice(SIZES.split()))
        parts = [any_part(chance, size, False) for _ in range(chance.randint(1, 22))]
        zones = [zone_of(part) for part in parts]
        grouped = [Group("Система отверстия", [zone_of(any_part(chance, size, True)), *zones], guides=True)]
        canvas = zone_chart(chance.choice([zones, grouped]), RU, title="Посадки", nominal=f"Ø{RU(size)}")
        assert_legible(canvas)
        pairs = zip(boxes(canvas, SHAFT.fill), parts, strict=True)
        scales = [box.height / float(part.limits.tolerance) for box, part in pairs]
        assert min(scales) == pytest.approx(max(scales))


def test_a_wear_band_reaches_from_the_gauge_to_its_worn_limit():
    zones = [
        zone_of(Part.of(45, "H7")),
        Zone("ПР", limits(5.5, 1.5), worn=Decimal(-3)),
        Zone("НЕ", limits(27, 23)),
    ]
    canvas = zone_chart([Group("Пробка", zones, guides=True)], RU, title="Калибры", nominal="Ø45")
    assert_legible(canvas)
    gauge, band = boxes(canvas, OTHER.fill)[0], boxes(canvas, WEAR.fill)[0]
    assert (band.top, band.height) == pytest.approx((gauge.bottom, gauge.height * 4.5 / 4))
    assert {"+5,5", "+1,5", "−3", "+27", "+23", "Допуск на износ"} <= set(written(canvas))


def test_groups_of_different_sizes_get_their_own_zero_lines():
    inner = Group("", [Zone("L0", limits(0, -12), HOLE), zone_of(Part.of(40, "k6"))], nominal="Ø40")
    outer = Group("", [zone_of(Part.of(90, "H7")), Zone("l0", limits(0, -15), SHAFT)], nominal="Ø90")
    canvas = zone_chart([inner, outer], RU, title="308")
    assert_legible(canvas)
    assert [text for text in written(canvas) if text in {"+", "Ø40", "Ø90"}] == ["+", "Ø40", "+", "Ø90"]


def test_where_one_zone_is_cramped_every_zone_has_both_its_deviations_on_its_far_side():
    canvas = zone_chart([zone_of(Part.of(45, name)) for name in ("H7", "c8", "g6", "s6")], RU, title="")
    heights = {label.text: label.origin[1] for label in canvas.labels}
    for upper, lower in (("−130", "−169"), ("−9", "−25"), ("+59", "+43")):
        assert heights[upper] - heights[lower] == pytest.approx(15)


@pytest.mark.parametrize("lower", range(1, 20))
def test_a_charts_numbers_stay_on_their_own_side_of_zero(lower):
    zones = [Zone("up", limits(70, lower / 2)), Zone("down", limits(-lower, -70))]
    canvas = zone_chart(zones, RU, title="")
    zero = zero_line(canvas)
    numbers = sorted(
        (label for label in canvas.labels if label.text[1:2].isdigit()), key=lambda n: -n.box.top
    )
    assert [label.text for label in numbers] == ["+70", f"+{RU(Decimal(lower) / 2)}", f"−{lower}", "−70"]
    assert numbers[1].box.bottom > zero > numbers[2].box.top


def test_a_zone_that_the_zero_line_hides_colours_it_and_a_label_keeps_to_its_zone():
    zones = [
        zone_of(Part.of(40, "h11")),
        Zone("К-ПР", limits(-20.75, -23.25)),
        Zone("К-И", limits(1.25, -1.25)),
    ]
    far = Group("Пробки", [zone_of(Part.of(40, "A11"))], nominal="Ø40")
    canvas = zone_chart([far, Group("Контрольные", zones, guides=True)], RU, title="", row_height=170)
    assert_legible(canvas)
    near, hidden = boxes(canvas, OTHER.fill)
    *_, last = (
        mark for mark in canvas.marks if isinstance(mark, Stroke) and mark.box.holds(hidden.grown(-0.4))
    )
    assert last.colour == OTHER.colour
    (label,) = (one for one in canvas.labels if one.text == "−20,75")
    assert 0 < near.bottom - label.box.top < 8
