import math
from decimal import Decimal

import pytest

from bot.conversation.language import speak
from engine.errors import Refusal
from engine.subjects.cones.formulas import Sexagesimal
from engine.subjects.cones.tables import GRADES, angle_tolerance
from engine.subjects.cones.tasks.cone import TASK
from engine.tasks import solve
from tests.support.figures import assert_legible, written
from tests.support.playing import cause_of, play, play_every_way, reach

MISTAKES = {
    *(f"mistake-cone-{name}" for name in ("slope", "inverted", "end", "half-angle", "arctan", "radians")),
    *(f"mistake-cone-{name}" for name in ("minutes", "seconds", "diameter", "steep", "cosine", "doubled")),
    *("mistake-cone-placement", "mistake-cone-limits"),
}
GENTLE = {"D": "30", "d": "25", "L": "100", "grade": "8", "placement": "plus"}
STEEP = {"D": "80", "L": "63", "taper": "1:2", "grade": "9", "placement": "symmetric"}
FIFTH = {"D": "125", "L": "72", "taper": "1:5", "grade": "10"}


def numbers(inputs):
    return {name: float(value) for name, value in solve("cone", inputs).items() if name != "unverified"}


@pytest.mark.parametrize(
    ("taper", "angle"),
    [
        ("1:20", "2°51′51″"),
        ("1:3", "18°55′29″"),
        ("7/24", "16°35′39″"),
        (3, "2°52′31″"),
        ("КМ 3", "2°52′31″"),
    ],
)
def test_the_angles_of_standard_tapers(taper, angle):
    found = solve("cone", {"D": 50, "L": 40, "taper": taper})["angle"]
    assert speak("ru")(Sexagesimal(found)) == angle


@pytest.mark.parametrize(("unknown", "value"), [("D", 30), ("d", 25), ("L", 100), ("taper", None)])
def test_any_three_sizes_give_the_fourth(unknown, value):
    sizes = {"D": 30, "d": 25, "L": 100, "taper": "1:20"} | {unknown: None}
    values = solve("cone", sizes)
    assert (values.get(unknown), values["C"]) == (value, Decimal("0.05"))


def test_a_gentle_cone():
    values = numbers(GENTLE)
    assert (values["AT_urad"], values["AT_h"], values["AT_D"]) == (400, 40, 40)
    assert values["angle_min"] == values["angle"]
    assert values["angle_max"] - values["angle"] == pytest.approx(math.degrees(400e-6), rel=1e-5)


def test_a_steep_cone_goes_by_its_generator():
    values, generator = numbers(STEEP), math.hypot(63, 63 / 4)
    assert values["AT_urad"] == 630  # 64.9 mm is in the step after 63 mm.
    assert values["AT_h"] == pytest.approx(0.63 * generator)
    assert values["AT_D"] == pytest.approx(0.63 * generator**2 / 63)
    assert values["angle"] - values["angle_min"] == pytest.approx(math.degrees(315e-6), rel=1e-5)


def test_one_in_three_is_not_yet_steep_and_a_found_length_keeps_its_step():
    values = numbers({"D": 41, "d": 20, "taper": "1:3", "grade": 8})
    assert (values["AT_urad"], values["AT_h"], values["AT_D"]) == (500, 31.5, 31.5)


def test_the_table_rises_by_a_factor_of_about_1_6_a_grade_and_is_confirmed_in_part():
    for length in map(Decimal, (10, 63, 2500)):
        for grade in GRADES[1:]:
            finer, row = angle_tolerance(length, grade - 1), angle_tolerance(length, grade)
            assert 1.55 < row.microradians / finer.microradians < 1.61
            assert row.verified == (grade <= 12 and length <= 630)


def test_a_handbooks_tolerance_is_followed():
    assert numbers(GENTLE | {"AT_urad": 500})["AT_h"] == 50
    assert play(TASK, GENTLE | {"AT_urad": "500"}, {"AT_h": "50"}).score == 100


@pytest.mark.parametrize(
    ("inputs", "key", "typed", "cause"),
    [
        (GENTLE, "C", "1:20", None),
        (GENTLE, "C", "0,025", "mistake-cone-slope"),
        (GENTLE, "C", "20", "mistake-cone-inverted"),
        (GENTLE, "angle", "2°52’", None),
        (GENTLE, "angle", "2,86", None),
        (GENTLE, "angle", "1°25'56''", "mistake-cone-half-angle"),
        (GENTLE, "AT_arcsec", "1′22″", None),
        (GENTLE, "AT_urad", "500", "mistake-size-step"),
        (GENTLE | {"grade": "14"}, "AT_urad", "8000", "mistake-size-step"),
        (STEEP, "AT_D", "81,8", "mistake-cone-doubled"),
        (FIFTH, "angle", "11 градусов 25 минут", None),
        (GENTLE, "angle_max", "2°53'13\"", None),
        (GENTLE, "angle_max", "2,8757", "mistake-cone-placement"),
        (STEEP, "d", "17", "mistake-cone-slope"),
        (STEEP, "angle", "26,57", "mistake-cone-arctan"),
        (STEEP, "L1", "63", "mistake-cone-steep"),
    ],
)
def test_marking(inputs, key, typed, cause):
    assert cause_of(TASK, inputs, key, typed) == cause


@pytest.mark.parametrize(
    ("inputs", "blamed", "words"),
    [
        ({"D": 20, "d": 25, "L": 10}, "d", "меньше большого"),
        ({"D": 20, "L": 100, "taper": "1:2"}, "L", "длине 40 мм"),
        ({"D": 20, "L": 10, "taper": 20}, "taper", "1:20"),
        ({"D": 20, "L": 10, "taper": "1:0"}, "taper", "1:0"),
        ({"D": 30, "d": 20, "L": 100, "taper": "1:20"}, "taper", "d = 25"),
        ({"D": 300, "d": 200, "L": 3000, "grade": 8}, "grade", "2500"),
        ({"D": 20, "L": 10, "taper": "1:500", "grade": 17}, "grade", "больше самого угла"),
        (GENTLE | {"grade": 18}, "grade", "от 1 до 17"),
    ],
)
def test_impossible_cones(inputs, blamed, words):
    with pytest.raises(Refusal) as refused:
        solve("cone", inputs)
    assert refused.value.input == blamed
    assert words in speak("ru")(refused.value.text)


@pytest.mark.parametrize(
    "inputs",
    [
        {"D": "40", "d": "0", "L": "20", "grade": "17", "placement": "minus"},
        {"d": "9999", "L": "2500", "taper": "1:10000", "grade": "1"},
        {"D": "0.05", "d": "0.01", "L": "0.01"},
    ],
)
def test_odd_cones_are_drawn(inputs):
    assert_legible(TASK.solve(inputs).figures[0].draw(speak("ru")))


def test_a_taper_may_be_typed_as_a_fraction():
    assert cause_of(TASK, {"D": "40", "d": "35", "L": "100"}, "C", "1/20") is None


def test_a_tolerance_rounded_for_a_drawing_is_right_with_a_note():
    (mark,) = reach(TASK, FIFTH, "AT_arcsec").answer("3'20\"")
    assert (mark.outcome, mark.why.key) == ("right", "cone-also-rounded")


def test_a_gentle_cone_is_not_asked_the_same_number_twice():
    assert not TASK.work(FIFTH).steps["AT_D"].is_asked


def test_morse_variants_have_the_real_gauge_diameter():
    gauges = {"2": 17.780, "3": 23.825, "4": 31.267, "5": 44.399, "6": 63.348}
    morse = [each.inputs for each in TASK.assignable if "Morse" in each.inputs.get("taper", "")]
    assert morse
    for inputs in morse:
        D = float(inputs.get("D") or solve("cone", inputs)["D"])
        assert pytest.approx(gauges[inputs["taper"][-1]], abs=0.01) == D


def test_the_summary_and_the_figure_agree_and_invent_no_seconds():
    """ГОСТ 8593 gives 11°25′16.3″ for 1:5. The limits are worked here from a rounded 11°25′."""
    say = speak("ru")
    own = {"angle": "11°25'", "angle_max": "11°26'43\"", "angle_min": "11,39", "AT_h": "72,5"}
    solution = play(TASK, FIFTH, own).solution
    summary, labels = " ".join(map(say, solution.summary)), " ".join(written(solution.figures[0].draw(say)))
    for shown in ("11°25′16″", "11°26′59″", "11°23′33″", "72,5"):
        assert shown in summary
        assert shown in labels


def test_a_limit_that_follows_from_ones_own_rounded_angle_is_right():
    """AT6 is 33″ here, less than the rounding of 11.4212° to 11.43°."""
    tutor = play(TASK, FIFTH | {"grade": "6"}, {"angle": "11,43", "angle_max": "11,4346"})
    assert tutor.score == 100


def test_limits_may_be_worked_from_an_angle_rounded_to_the_minute():
    own = {"angle": "4°46'", "angle_max": "4°46'26\"", "angle_min": "4°45'34\""}
    assert play(TASK, {"D": "40", "L": "80", "taper": "1:12", "grade": "7"}, own).score == 100


def test_a_problem_typed_for_the_calculator_is_no_answer():
    (mark,) = reach(TASK, GENTLE, "C").answer("конус D=71 d=64 L=24")
    assert mark.outcome == "unreadable"


# The normal tapers of ГОСТ 8593.
@pytest.mark.parametrize(
    ("inputs", "run", "angle"),
    [
        ({"taper": "1:20"}, 20, 2.864192),
        ({"slope": "1:20"}, 10, 5.724810),
        ({"slope": "5 %"}, 10, 5.724810),
        ({"angle": "30"}, 1.866025, 30),
        ({"taper": "45°"}, 1.207107, 45),
        ({"slope": "30°"}, 0.866025, 60),
        ({"taper": "угол уклона 37°30′"}, 0.651613, 75),
    ],
)
def test_a_cone_is_solved_without_any_size(inputs, run, angle):
    found = numbers(inputs)
    assert [1 / found["C"], 1 / found["slope"]] == pytest.approx([run, 2 * run], abs=2e-6)
    assert [found["angle"], found["slope_angle"]] == pytest.approx([angle, angle / 2], abs=1e-6)
    assert_legible(TASK.solve(inputs).figures[0].draw(speak("ru")))


def test_a_slope_stands_for_the_taper_among_the_sizes():
    assert numbers({"D": "40", "L": "100", "slope": "1:40"})["d"] == 35
    assert numbers({"taper": "1:20", "L": "100", "grade": "8"})["AT_urad"] == numbers(GENTLE)["AT_urad"]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"slope": "90"}, "cone-angle-range"),
        ({"angle": "0°"}, "cone-angle-range"),
        ({"slope": "0,05"}, "cone-slope-ambiguous"),
        ({"angle": "острый"}, "cone-angle-unreadable"),
        ({"taper": "1:20", "angle": "3"}, "cone-taper-twice"),
        ({"taper": "1:20", "grade": "8"}, "input-missing"),
    ],
)
def test_a_bad_angle_names_its_cause(inputs, cause):
    with pytest.raises(Refusal, match=cause):
        solve("cone", inputs)


@pytest.mark.parametrize(
    ("inputs", "key", "typed", "cause"),
    [
        ({"slope": "15°"}, "angle", "15", "half-angle"),
        ({"slope": "15°"}, "C", "0,268", "slope"),
        ({"angle": "30"}, "C", "0,577", "half-angle"),
        ({"taper": "1:10"}, "slope", "1:10", "slope"),
    ],
)
def test_a_slope_is_told_from_a_taper(inputs, key, typed, cause):
    assert cause_of(TASK, inputs, key, typed) == f"mistake-cone-{cause}"


def test_the_variants_without_diameters_can_be_played():
    for number in range(101, 201, 9):
        assert play_every_way(TASK, TASK.variants[number].inputs)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("уклон 1:40", "2°51′51″"),
        ("найти уклон конуса 1:20", "1°25′56″"),
        ("уклон конуса 1:10", "11°25′16″"),
        ("Уклон конуса 1:10, D=40, L=50, найти d", "11°25′16″"),
        ("уклон конуса 5%", "5°43′29″"),
        ("конус с уклоном 0,05, D=40, L=50", "5°43′29″"),
        ("угол уклона 15°", "1:1,866"),
        ("угол уклона конуса 15 градусов", "1:1,866"),
        ("конус 60°", "1:0,866"),
    ],
)
async def test_a_slope_or_an_angle_is_read_at_the_menu(student, typed, said):
    assert said in await student.send(typed)


def test_an_angle_typed_as_we_show_it_needs_no_remark():
    for typed in ("45,0458", "45°02′45″"):
        (mark,) = reach(TASK, TASK.variants[117].inputs, "angle_max").answer(typed)
        assert (mark.outcome, mark.why) == ("right", None)


@pytest.mark.parametrize(
    ("inputs", "starred"),
    [
        ({"angle": "45°", "L": "150"}, ["1:1,207*"]),
        ({"d": "30", "L": "50", "taper": "1:5"}, ["α = 11°25′16″*", "Ø40*"]),
        ({"D": "40", "d": "30", "L": "50"}, ["1:5*", "α = 11°25′16″*"]),
    ],
)
def test_only_what_was_found_is_a_reference_size(inputs, starred):
    labels = TASK.solve(inputs).pictures["cone"].draw(speak("ru")).labels
    assert [label.text for label in labels if label.text.endswith("*")] == starred


def test_a_rounded_slope_angle_is_written_down_as_the_summary_has_it():
    # arctan(1/3) = 18°26′06″, and 18.43° is 18°25′48″.
    tutor = reach(TASK, TASK.variants[103].inputs, "slope_angle")
    assert tutor.mark("18,43").why.key == "answer-kept-exact"
    assert round(tutor.solution.steps["slope_angle"].value, 4) == Decimal("18.4349")
