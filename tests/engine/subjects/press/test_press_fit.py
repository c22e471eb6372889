import math
import re
from decimal import Decimal

import pytest

from bot.conversation.language import speak
from engine.errors import Refusal
from engine.model.progress import Progress, Rung
from engine.model.tutor import Tutor
from engine.standards.iso286 import standard_tolerance
from engine.steps.finish import roughest
from engine.subjects.press.tasks.press_fit import TASK
from engine.tasks import solve
from tests.support.figures import assert_legible, written
from tests.support.playing import assert_worded, cause_of, play, play_every_way, reach

MISTAKES = {
    f"mistake-{name}"
    for name in ("mm-in-metres", "poisson-sign", "roughness-forgotten", "fit-slips", "fit-yields")
}
EXAMPLE = {"d": "70", "d1": "32", "d2": "90", "l": "25", "torque": "125", "friction": "0.1"}
EXAMPLE |= {"material1": "сталь 45", "material2": "45"}


def test_the_manuals_example():
    values = solve("press-fit", EXAMPLE)
    expected = {"p": 6.50, "C1": 1.228, "C2": 4.36, "N_min": 12.1, "N_calc": 23.5, "p_max": 35.7}
    expected |= {"sigma1": 90.4, "sigma2": 145.2, "force": math.pi * 70 * 25 * 0.1 * 35.74}
    assert {name: float(values[name]) for name in expected} == pytest.approx(expected, rel=2e-3)
    assert (values["fit"], values["Nmin"], values["Nmax"], values["ok"]) == ("H7/s6", 29, 78, True)


def test_the_manuals_own_roundings_are_right():
    assert play(TASK, EXAMPLE, {"p": "6,5", "p_max": "36", "sigma1": "91", "sigma2": "146"}).score == 100


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("p", "0,0065", "mistake-mm-in-metres"),
        ("C1", "1,83", "mistake-poisson-sign"),
        ("C2", "3,76", "mistake-poisson-sign"),
        ("N_calc", "12,1", "mistake-roughness-forgotten"),
        ("fit", "H7/r6", "mistake-fit-slips"),
        ("fit", "S7/h6", None),
        ("fit", "H7/k6", "mistake-not-press-fit"),
        ("fit", "среди рекомендуемых нет", "mistake-fit-exists"),
        ("p_max", "41,9", "mistake-roughness-forgotten"),
    ],
)
def test_an_answer_gets_its_cause(key, text, cause):
    assert cause_of(TASK, EXAMPLE, key, text) == cause


def test_whole_megapascals_are_right_as_in_the_manual():
    # Cipher 08 needs 7000/(π·35·35·0.17) = 10.7 MPa.
    assert cause_of(TASK, TASK.variants[8].inputs, "p", "11") is None


def test_forgotten_roughness_is_seen_in_a_large_interference():
    # Cipher 50 bears 282.1 µm, of which the roughness is 1.2·(2 + 2) = 4.8, or 1.7 %.
    assert cause_of(TASK, TASK.variants[50].inputs, "N_allowed", "277,3") == "mistake-roughness-forgotten"


def test_a_steel_may_stand_for_its_yield_strength():
    values = solve("press-fit", EXAMPLE | {"yield1": "ст. 45", "yield2": "20ХН"})
    assert float(values["p_allowed2"]) == pytest.approx(600 * (90**2 - 70**2) / (90**2 + 70**2))


@pytest.mark.parametrize("d2", ["inf", "∞", "корпус", float("inf"), None])
def test_a_housing_has_no_outer_diameter(d2):
    assert float(solve("press-fit", EXAMPLE | {"d2": d2})["C2"]) == 1.3


@pytest.mark.parametrize("fit", ["H7/r6", "H8/z8", "H7/f7"])
def test_a_given_fit_is_analysed_though_it_fails(fit):
    values = solve("press-fit", EXAMPLE | {"fit": fit})
    assert (values["fit"], values["ok"]) == (fit, False)


def test_bronze_does_not_get_the_modulus_of_steel():
    with pytest.raises(Refusal) as refused:
        solve("press-fit", EXAMPLE | {"material2": "bronze", "yield2": 200})
    assert refused.value.input == "E2"


def test_a_rounding_does_not_decide_the_strength():
    # σ2 is 145.2, so a hub that yields at 146 bears the fit, although 147 is within the margin.
    values = play(TASK, EXAMPLE | {"yield2": "146"}, {"sigma2": "147"}).solution.values()
    assert (values["fit"], values["ok"]) == ("H7/s6", True)


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("p", "4,6", "mistake-rounded-coarsely"),
        ("C1", "-0,99", "mistake-sign"),
        ("N_allowed", "139", None),
        ("N_allowed", "131", "mistake-roughness-forgotten"),
        ("fit", "H8/z8", "mistake-fit-yields"),
        ("fit", "H01/s01", "mistake-absurd-grades"),
        ("fit", "H4/t4", "mistake-absurd-grades"),
    ],
)
def test_cipher_96(key, text, cause):
    assert cause_of(TASK, TASK.variants[96].inputs, key, text) == cause


def test_a_needlessly_tight_fit_is_taken_with_the_better_one_named():
    (mark,) = reach(TASK, TASK.variants[96].inputs, "fit").answer("H8/x8")
    assert "хватило бы предпочтительной H7/s6" in speak("ru")(mark.why)


def test_a_coefficients_sign_is_not_explained_by_the_zero_line():
    (mark,) = reach(TASK, TASK.variants[96].inputs, "C1").answer("-0,99")
    assert "нулевой линии" not in speak("ru")(mark.why.attribute("why"))


def test_the_students_own_roundings_go_into_the_summary_and_the_picture():
    say = speak("ru")
    own = {"p": "4,72", "C1": "0,99", "C2": "2,71", "N_min": "3,9", "N_calc": "12,9", "N_allowed": "139"}
    solution = play(TASK, TASK.variants[96].inputs, own).solution
    labels = " ".join(written(solution.pictures["ranges"].draw(say)))
    assert "Расчётный натяг: 12,9 Наибольший допустимый натяг: 139" in labels
    own = {"p": "193", "C1": "0,7", "C2": "1,84", "N_min": "56", "N_calc": "65", "N_allowed": "62"}
    text = " ".join(map(say, play(TASK, TASK.variants[85].inputs, own).solution.summary))
    assert "от 65 мкм, а допустим до 62 мкм" in text
    assert not re.search("65,2|61,5", text)


def test_the_count_of_questions_does_not_tell_that_no_fit_works():
    assert len({Tutor(TASK, TASK.variants[number].inputs).questions_total for number in (85, 96)}) == 1


@pytest.mark.parametrize("steel", ["Ст45", "ст.45", "Сталь 45"])
def test_a_steel_as_people_write_it(steel):
    assert solve("press-fit", EXAMPLE | {"material1": steel})["yield1"] == 360


def test_ciphers_without_a_fit_end_in_none_and_are_not_handed_out():
    assert sorted(TASK.variants) == list(range(100))
    for variant in TASK.variants.values():
        if variant.by_request:
            assert variant not in TASK.assignable
            assert play(TASK, variant.inputs).solution.values()["fit"] == "none"
    inputs = TASK.variants[85].inputs
    values = TASK.solve(inputs).values()
    assert (round(values["N_calc"]), round(values["N_allowed"]), values["ok"]) == (65, 62, False)
    play_every_way(TASK, inputs)
    assert_worded(TASK, inputs)


def test_the_advice_for_a_joint_without_a_fit_works():
    inputs = EXAMPLE | {"yield1": "60"}
    advice = {line.key: line.args for line in TASK.solve(inputs).summary}
    longer, stronger = advice["press-change-length"], advice["press-change-metal"]
    assert solve("press-fit", {**inputs, "l": longer["length"], "fit": longer["fit"]})["ok"]
    assert solve(
        "press-fit", {**inputs, "yield1": stronger["y1"], "yield2": stronger["y2"], "fit": stronger["fit"]}
    )["ok"]


def test_a_yielding_fit_accepted_by_an_earlier_release_goes_back():
    tutor = Tutor(TASK, TASK.variants[96].inputs, Progress(answers={"fit": "H8/z8"}))
    while not (setback := tutor.help(Rung.ANSWER).setback):
        pass
    assert "Прочность вала недостаточна" in speak("ru")(setback.why)
    assert tutor.current.key == "fit"


async def test_a_fit_that_yields_is_refused_and_none_is_right(student):
    await student.send("/task press-fit 85")
    await student.work(until="fit")
    assert "перегрузит детали" in await student.send("H7/za6")
    ending = await student.press("среди рекомендуемых нет")
    assert "Верно" in ending
    assert "удлинить соединение" in ending


async def test_cipher_00_can_be_brought(student):
    assert "d2 = 70" in await student.send("/task press-fit 00")


async def test_impossible_inputs_are_asked_again_and_the_rest_is_kept(student):
    await student.send("/calc press-fit")
    await student.send("70")
    assert "меньше самого вала" in await student.send("70")
    await student.send("32")
    assert "больше диаметра соединения" in await student.send("60")
    await student.press("корпус")
    await student.send("25")
    await student.send("0")
    assert "Нет нагрузки" in await student.send("0")
    for text in ("5 кН", "0,1", "сталь 45", "210 ГПа", "20ХН"):
        await student.send(text)
    solution = await student.press("Без уточнений")
    assert all(kept in solution for kept in ("d1 = 32", "d2 = ∞ (корпус)", "P = 5000", "Посадка Ø70"))


@pytest.mark.parametrize("odd", [{"torque": "1e30"}, {"d": "1", "d1": "0"}, {"d": "3150", "d2": "1e30"}])
def test_odd_inputs_are_drawn(odd):
    assert_legible(TASK.solve(EXAMPLE | odd).pictures["ranges"].draw(speak("ru")))


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("steel-45", "Ст45|ст. 45|сталь 45|45|steel 45|45 steel|Сталь марки 45|сталь 45 ГОСТ 1050-2013"),
        ("steel-20KhN", "20ХН|20XH|20XН|сталь 20 хн|steel-20KhN"),
        ("steel-15G", "15Г|ст15г|steel_15g"),
        ("cast-iron", "чугун|СЧ20|сч 15-32|серый чугун СЧ-20|cast iron|cast-iron"),
        ("bronze", "бронза|БрАЖ9-4|бронза БрО10Ф1"),
        ("brass", "латунь|Л63|ЛС59-1"),
    ],
)
def test_a_material_as_it_is_typed(name, spellings):
    reader = next(wanted.reader for wanted in TASK.inputs if wanted.name == "material1")
    assert {reader.read(typed) for typed in spellings.split("|")} == {name}


@pytest.mark.parametrize("grade", ["Ст3", "Ст3сп", "сталь 40Х", "20ХН3А", "45Г", "ВЧ50", "09Г2С"])
@pytest.mark.parametrize("name", ["material1", "yield1"])
def test_a_grade_that_we_lack_is_refused_by_name(name, grade):
    with pytest.raises(Refusal, match="press-grade-unknown") as refused:
        next(wanted.reader for wanted in TASK.inputs if wanted.name == name).read(grade)
    assert refused.value.text.args["grade"] == grade


def test_a_refused_fit_is_compared_with_the_students_own_bound():
    own = {"p": "102", "C1": "0,7", "C2": "2,6", "N_min": "42", "N_calc": "48", "N_allowed": "80"}
    mark = reach(TASK, TASK.variants[14].inputs, "fit", own).mark("H6/u5")
    assert mark.why.args["needed"] == 48


def test_the_roughness_for_the_classes_is_advice_and_changes_nothing():
    inputs = {"d": "70", "d1": "32", "d2": "90", "l": "25", "torque": "125", "friction": "0.1"}
    found = solve("press-fit", inputs | {"yield1": "360", "yield2": "360"})
    # A fifth of IT6 = 19 and of IT7 = 30, down to the series.
    assert [str(found[key]) for key in ("fit", "rz1_max", "rz2_max")] == ["H7/s6", "3.2", "5"]
    assert float(found["N_calc"]) == pytest.approx(23.5, abs=0.05)


def test_the_rule_for_roughness_against_the_legible_figures_of_the_manuals_table():
    """The counts are those of docs/methods/press-fit.md. A row stands under one of its sizes."""
    printed = {3: "0.8 1.6 3.2 1.6 3.2", 6: "3.2 3.2 6.3", 10: "1.6 6.3 6.3", 18: "3.2", 30: "3.2 6.3"}
    printed |= {50: "6.3 10 10", 80: "3.2", 180: "6.3 10 6.3", 220: "10", 300: "6.3 10 20 20"}
    cells = [
        (size, Decimal(figure), [roughest(standard_tolerance(size, grade)) for grade in range(5, 10)])
        for size, row in printed.items()
        for figure in row.split()
    ]
    outside = [(size, str(rz)) for size, rz, ruled in cells if not ruled[0] <= rz <= ruled[-1]]
    assert (len(cells), outside, sum(rz in ruled for _, rz, ruled in cells)) == (26, [(6, "6.3")], 14)
