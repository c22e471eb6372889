"""The run-out and the pressing force. The expected values are the course manual's, or worked by hand."""

from collections import Counter
from decimal import Decimal

import pytest

from bot.conversation.language import speak
from engine.model.tutor import Tutor
from engine.subjects.transition.tasks.transition import TASK
from engine.tasks import solve
from engine.text import significant
from tests.support.playing import assert_worded, cause_of, play, play_every_way, refusal_of

RU = speak("ru")
RUNOUT = {"fit": "40 H7/m6", "runout": "40", "reserve": "3"}
FORCE = {"fit": "40 H7/m6", "l": "50", "d2": "80", "friction": "0.1"}
BOTH = RUNOUT | FORCE
WIDER = [variant.inputs for variant in TASK.variants.values() if variant.by_request]


def summary(inputs):
    return "\n".join(map(RU, TASK.solve(inputs).summary))


def test_the_force_by_hand():
    # Nmax = 25, C2 = 1.25/0.75 + 0.3, p = (25 − 11.4)·210/(40·8/3) = 26.775, F = π·40·50·0.1·p.
    found = solve("transition", FORCE)
    assert [float(found[key]) for key in ("C1", "C2", "p_max", "force")] == pytest.approx(
        [0.7, 1.96667, 26.775, 16823.2], rel=1e-5
    )
    assert "S_allowed" not in found


def test_the_pressure_of_the_manuals_press_fit():
    found = solve("transition", {"fit": "70 H7/s6", "l": "25", "d1": "32", "d2": "90"})
    assert (round(found["C1"], 3), round(found["C2"], 2), round(found["p_max"])) == (
        Decimal("1.228"),
        Decimal("4.36"),
        36,
    )


def test_each_part_has_its_own_elasticity_and_a_housing_no_wall():
    # (25 − 11.4)/(40000·(0.65/100000 + 1.25/125000)) = 20.606
    metals = {"E1": "100000", "mu1": "0.35", "E2": "125000", "mu2": "0.25"}
    for housing in ("корпус", None):
        found = solve("transition", FORCE | metals | {"d2": housing})
        assert float(found["p_max"]) == pytest.approx(20.606, abs=0.001)


@pytest.mark.parametrize(
    ("fit", "runout", "ok", "said"),
    [
        # At 40 mm Smax is 33 for H7/js6, 23 for H7/k6, 16 for H7/m6 and M7/h6, and 8 for H7/n6.
        ("40 H7/m6", "40", True, "Smax = 16 мкм при допустимых 20"),
        ("40 H7/m6", "0,032 мм", True, "Smax = 16 мкм при допустимых 16"),
        ("40 H7/m6", "31", False, "H7/n6"),
        # Its probable clearance, 17.3, would pass.
        ("40 H7/k6", "40", False, "H7/m6"),
        ("40 K7/h6", "40", False, "M7/h6"),
        # H5/m4, the closest of all, has 11 − 9 = 2.
        ("40 H7/js6", "10", False, "H5/m4"),
        ("40 H7/js6", "2", False, "У всех рекомендуемых"),
        ("40 H7/s6", "10", True, "Зазора в этой посадке не бывает"),
        ("40 H7/g6", "100", True, "Smax = 50"),
    ],
)
def test_the_verdict_on_the_run_out(fit, runout, ok, said):
    inputs = {"fit": fit, "runout": runout, "reserve": "2"}
    assert solve("transition", inputs)["runout_ok"] is ok
    assert said in summary(inputs)


@pytest.mark.parametrize(
    ("fit", "said"), [("40 H7/js6", "смять неровности"), ("40 H7/g6", "без запрессовки")]
)
def test_without_pressure_there_is_no_force_and_no_question_on_it(fit, said):
    inputs = FORCE | {"fit": fit}
    found = solve("transition", inputs)
    assert (found["p_max"], found["force"], Tutor(TASK, inputs).questions_total) == (0, 0, 7)
    assert said in summary(inputs)


@pytest.mark.parametrize(
    ("more", "refusal"),
    [
        ({"runout": "40"}, ("input-missing", "reserve")),
        ({"reserve": "2"}, ("input-missing", "runout")),
        ({"runout": "0,04", "reserve": "2"}, ("number-below", "runout")),
        ({"runout": "40", "reserve": "0,5"}, ("number-below", "reserve")),
        ({"friction": "0.1"}, ("input-missing", "l")),
        ({"l": "50"}, ("input-missing", "d2")),
        ({"l": "50", "d2": "40"}, ("press-hub-too-thin", "d2")),
        ({"l": "50", "d2": "80", "d1": "40"}, ("press-bore-too-wide", "d1")),
    ],
)
def test_half_a_check_or_an_impossible_one_is_refused(more, refusal):
    assert refusal_of(TASK, {"fit": "40 H7/m6"} | more) == refusal


def test_the_checks_only_add_values_and_questions():
    odds = {"fit": "40 H7/m6"}
    assert solve("transition", odds).items() < solve("transition", BOTH).items()
    assert [Tutor(TASK, inputs).questions_total for inputs in (odds, RUNOUT, FORCE, BOTH)] == [6, 8, 9, 10]


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("S_allowed", "40", "runout-reserve"),
        ("S_allowed", "120", "runout-reserve"),
        ("S_allowed", "6,7", "runout-shift"),
        ("S_allowed", "26,7", "runout-shift"),
        ("runout_ok", "да", "runout-verdict"),
        ("C2", "1,37", "poisson-sign"),
        ("p_max", "49,2", "roughness-forgotten"),
        # The probable interference is 19.3.
        ("p_max", "15,6", "transition-probable"),
        ("force", "5355", "transition-area"),
        ("force", "168 кН", "friction-forgotten"),
    ],
)
def test_a_wrong_answer_gets_its_cause(key, text, cause):
    assert cause_of(TASK, BOTH, key, text) == f"mistake-{cause}"


def test_a_student_may_round():
    own = {"S_allowed": "13", "C2": "2", "p_max": "26", "force": "16,3 кН"}
    assert play(TASK, BOTH, own).score == 100


def test_a_rounding_does_not_turn_the_verdict():
    # 47/3 = 15.67, and Smax is 16.
    tutor = play(TASK, RUNOUT | {"runout": "47"}, {"S_allowed": "16", "runout_ok": "нет"})
    assert tutor.score == 100


def test_the_wider_variants_are_never_dealt_and_their_verdict_cannot_be_guessed():
    assert [number for number, one in TASK.variants.items() if one.by_request] == list(range(101, 201))
    found = [solve("transition", inputs) for inputs in WIDER]
    assert all(one["kind"] == "transition" and one["force"] for one in found)
    assert 40 <= sum(one["runout_ok"] for one in found) <= 60
    for told in (lambda inputs: inputs["fit"].split()[1], lambda inputs: inputs["reserve"]):
        counts = Counter((told(inputs), one["runout_ok"]) for inputs, one in zip(WIDER, found, strict=True))
        assert sum(max(counts[key, True], counts[key, False]) for key in set(map(told, WIDER))) <= 70


def test_three_figures_at_every_step_of_a_check_earn_full_marks():
    for inputs in WIDER[::5]:
        exact = solve("transition", inputs)
        own = {key: f"{significant(exact[key], 3):f}" for key in ("S_allowed", "C1", "C2", "p_max", "force")}
        assert play(TASK, inputs, own).score == 100


@pytest.mark.parametrize(
    "inputs",
    [*WIDER[:3], RUNOUT, FORCE, *(BOTH | {"fit": f"40 H7/{shaft}"} for shaft in ("js6", "g6", "s6"))],
)
def test_every_way_through_is_played_and_worded(inputs):
    play_every_way(TASK, inputs)
    assert_worded(TASK, inputs)
