import math
from decimal import Decimal

import pytest

from bot.conversation.language import speak
from bot.conversation.markup import plain
from bot.tutoring.working import summary, table, working
from engine.drawing.marks import Fill
from engine.errors import Refusal
from engine.model.marking import narrowed_margin
from engine.subjects.transition.figures import CLEARANCE, INTERFERENCE
from engine.subjects.transition.tasks.transition import TASK
from engine.tasks import solve
from tests.support.figures import assert_legible, written
from tests.support.playing import assert_worded, cause_of, play, reach

MISTAKES = {"mistake-misprint"} | {
    f"mistake-transition-{name}"
    for name in ("middle", "sum", "three-sigma", "z-sign", "other-table", "no-half", "other-area", "limit")
}
RU = speak("ru")
EXAMPLE = {"fit": "300 H7/k6"}
PRINTED = {
    "T_prob": "61.06",
    "sigma": "10.18",
    "z": "0.59",
    "P_clearance": "72.2",
    "P_interference": "27.8",
    "Smax_prob": "36.5",
    "Nmax_prob": "24.5",
}


def test_the_manuals_example():
    found = solve("transition", EXAMPLE)
    assert {key: str(found[key].quantize(Decimal(text))) for key, text in PRINTED.items()} == PRINTED
    tutor = play(TASK, EXAMPLE, {key: text for key, text in PRINTED.items() if key != "P_interference"})
    assert (tutor.score, tutor.solution.values()["P_interference"]) == (100, Decimal("27.8"))


def test_every_cipher_agrees_with_the_error_function():
    assert sorted(variant.number for variant in TASK.assignable) == list(range(100))
    for variant in TASK.assignable:
        found = solve("transition", variant.inputs)
        ES, EI, es, ei = (float(found[key]) for key in ("ES", "EI", "es", "ei"))
        spread, mean = math.hypot(ES - EI, es - ei), (ES + EI - es - ei) / 2
        expected = 50 * math.erfc(-6 * mean / spread / math.sqrt(2))
        assert float(found["P_clearance"]) == pytest.approx(expected, abs=1e-4)
        assert float(found["Smax_prob"]) == pytest.approx(spread / 2 + mean)
        assert float(found["Nmax_prob"]) == pytest.approx(spread / 2 - mean)


@pytest.mark.parametrize(
    ("fit", "key", "text", "cause"),
    [
        ("300 H7/k6", "ec", "16", "transition-middle"),
        ("300 H7/k6", "T_prob", "84", "transition-sum"),
        ("300 H7/k6", "sigma", "20,35", "transition-three-sigma"),
        ("300 H7/k6", "z", "-0,59", "transition-z-sign"),
        ("300 H7/k6", "Phi", "0,7224", "transition-other-table"),
        ("300 H7/k6", "P_clearance", "22,2", "transition-no-half"),
        ("300 H7/k6", "P_clearance", "27,8", "transition-other-area"),
        ("300 H7/k6", "P_clearance", "0,722", "fraction"),
        ("300 H7/k6", "Smax_prob", "31,1", "misprint"),
        ("300 H7/k6", "Smax_prob", "48", "transition-limit"),
        ("300 H7/k6", "Nmax_prob", "36,5", "transition-shift"),
        ("40 H7/n6", "P_clearance", "0,0057", "fraction"),
        ("40 H7/n6", "P_clearance", "0", "other"),
        ("40 H7/n6", "P_clearance", "1,2", "other"),
        ("40 H7/n6", "Phi", "-0,49", "rounded-coarsely"),
    ],
)
def test_a_wrong_answer_gets_its_cause(fit, key, text, cause):
    assert cause_of(TASK, {"fit": fit}, key, text) == f"mistake-{cause}"


@pytest.mark.parametrize(
    ("fit", "own"),
    [
        ("300 H7/k6", {"T_prob": "61", "sigma": "10", "z": "0,6", "Phi": "0,23", "P_clearance": "73"}),
        ("300 H7/k6", {"z": "0,59", "Phi": "0,22", "P_clearance": "72", "Nmax_prob": "-24,5"}),
        ("45 H7/n6", {"z": "2,53", "Phi": "0,4943", "P_clearance": "0,57"}),
        ("12 H6/n6", {"Phi": "-0,5", "P_clearance": "0", "Smax_prob": "4,2"}),
        ("8 H6/js7", {"es": "7", "ei": "-7", "T_prob": "16,6"}),
    ],
)
def test_table_readings_and_other_conventions_are_right(fit, own):
    assert play(TASK, {"fit": fit}, own).score == 100


def test_the_help_holds_the_printed_table():
    shown = plain(table(reach(TASK, EXAMPLE, "Phi").current.table(), RU))
    assert "0,59  0,2224" in shown
    assert "0,60  0,2257" in shown


def test_a_fit_of_another_kind_is_named_and_still_has_its_odds():
    inputs = TASK.variants[44].inputs
    assert inputs == {"fit": "12 H6/n6"}
    text = plain(summary(TASK, TASK.solve(inputs), RU))
    assert "не переходная посадка, а посадка с натягом" in text
    assert "С натягом: 100 %" in text
    assert_worded(TASK, inputs)


def test_one_part_is_refused():
    with pytest.raises(Refusal, match="transition-one-part"):
        solve("transition", {"fit": "45 H7"})


def test_the_shaded_areas_are_as_the_odds():
    canvas = TASK.solve(EXAMPLE).figures[0].draw(RU)

    def area(look):
        (ring,) = next(m for m in canvas.marks if isinstance(m, Fill) and m.colour == look.fill).rings
        return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(ring, ring[1:] + ring[:1], strict=True))

    assert area(CLEARANCE) / (area(CLEARANCE) + area(INTERFERENCE)) == pytest.approx(0.722, abs=0.002)
    assert {"24,5", "36,5", "6σ"} <= set(written(canvas))


@pytest.mark.parametrize("fit", ["1 H01/js01", "45 H7/n6", "12 H6/n6", "500 H11/a11", "3150 H18/js18"])
def test_odd_fits_are_drawn(fit):
    assert_legible(TASK.solve({"fit": fit}).figures[0].draw(RU))


@pytest.mark.parametrize(
    ("key", "text", "is_right"),
    [("T_prob", "18", True), ("T_prob", "17,9", False), ("T_prob", "19", False), ("sigma", "3,1", True)],
)
def test_two_figures_are_an_honest_rounding(key, text, is_right):
    # √(13² + 13²) = 18.385, which is over 2 % from 18.
    assert (cause_of(TASK, {"fit": "25 H6/k6"}, key, text) is None) == is_right


def test_there_is_no_probability_over_100():
    assert cause_of(TASK, {"fit": "40 H7/f7"}, "P_clearance", "100,004")


def test_the_solution_and_the_figure_keep_the_students_table_values():
    own = {"T_prob": "76,4", "sigma": "12,7", "z": "1,02", "Phi": "0,3461", "P_clearance": "15,4"}
    solution = play(TASK, TASK.variants[90].inputs, own).solution
    text = plain("".join(working(TASK, solution, RU)))
    assert "Φ(−1,02) = −0,3461" in text
    assert "Дальше принято" not in text
    labels = set(written(solution.figures[0].draw(RU)))
    assert {"С зазором: 15,4 % соединений", "С натягом: 84,6 % соединений"} <= labels


def test_the_two_shares_shown_make_a_hundred_and_no_margin_gives_one_away():
    margins = set()
    for variant in TASK.assignable:
        steps = TASK.solve(variant.inputs).steps
        shares = [steps[key].step for key in ("P_clearance", "P_interference")]
        assert abs(sum(step.reader.figures(step.right).value for step in shares) - 100) < Decimal("0.06")
        assert (narrowed_margin(shares[0]) or 1) > Decimal("0.002")
        margins.add(shares[0].reader.margin.amount)
    assert len(margins) == 3
