"""What the chat says back of a right answer, and how its buttons read."""

import pytest

from bot.conversation.language import speak
from engine.model.marking import Outcome
from engine.tasks import get_task
from tests.support.playing import reach

RU = speak("ru")


def labels(task, inputs, key):
    tutor = reach(get_task(task), inputs, key)
    return [RU(tutor.current.reader.phrase(option)) for option in tutor.options()]


@pytest.mark.parametrize(("typed", "is_corrected"), [("36°51′20″", False), ("36°51′25″", True)])
def test_an_angle_is_not_corrected_to_the_same_seconds(typed, is_corrected):
    # 2·arctg(1/3) = 36°52′11.6″, less 250 µrad = 51.6″.
    cone = get_task("cone")
    mark = reach(cone, cone.variants[103].inputs, "angle_max").mark(typed, "angle_min")
    assert (mark.outcome, bool(mark.why)) == (Outcome.RIGHT, is_corrected)


@pytest.mark.parametrize(("feature", "good"), [("flange", "годен"), ("bore", "годно"), ("length", "годна")])
def test_the_verdict_agrees_with_what_is_judged(feature, good):
    inputs = {"sizes": "50h14; 36h12; 20H12; 60h14", "resolution": "0.1", "readings": "49.8 35.9 20.1 59.8"}
    assert good in labels("caliper", inputs, f"{feature}.verdict")
    for typed in ("годен", "годно", "годна"):
        assert reach(get_task("caliper"), inputs, f"{feature}.verdict").mark(typed).outcome is Outcome.RIGHT


@pytest.mark.parametrize("number", "1237")
def test_numbered_buttons_stand_in_order(number):
    assert labels("drawing", {"variant": number}, "zones") == [f"Схема {place}" for place in "1234"]
