"""Every task's steps reach a card and can be drilled."""

from random import Random

import pytest

from engine.model.marking import Outcome
from engine.model.tutor import Tutor
from engine.quiz.drills import Place, drills
from engine.quiz.topics import topic_of
from engine.tasks import get_task, task_ids


@pytest.mark.parametrize("task_id", task_ids())
def test_every_task_and_step_reaches_a_card(task_id):
    task = get_task(task_id)
    reached = {
        topic_of(task_id, worked.step.title.key)
        for seed in range(4)
        for worked in Tutor(task, task.generate(Random(seed))).asked
    }
    assert None not in reached
    # A card links to its related ones.
    assert task_id in {name for topic in reached for name in (topic.id, *topic.related)}


@pytest.mark.parametrize("task_id", task_ids())
def test_a_drill_stands_at_the_step_of_the_mistake(task_id):
    task = get_task(task_id)
    inputs = task.generate(Random(1))
    steps = [worked.step for worked in Tutor(task, inputs).asked if not worked.step.unverified]
    step = steps[len(steps) // 2]
    tutor = next(drills(task, Place(task_id, step.key, step.title.key), Random("fresh")))
    drilled = tutor.current
    assert drilled.title.key == step.title.key
    assert tutor.mark(drilled.reader.write(drilled.right)).outcome is Outcome.RIGHT


def test_a_drill_of_the_delta_rule_needs_the_delta_rule():
    tutor = next(drills(get_task("fit"), Place("fit", "ES", "fit-mirrored"), Random(1)))
    assert tutor.solution.given["fit"].value.subject.hole.field.letter >= "K"


def test_a_step_that_no_inputs_reach_has_no_drill():
    assert list(drills(get_task("fit"), Place("fit", "gone", "fit-gone"), Random(1))) == []


@pytest.mark.parametrize(
    ("task", "title", "mistake", "topic"),
    [
        ("gauges", "fit-fundamental", "mistake-sign", "deviations"),
        ("gauges", "fit-fundamental", "mistake-size-step", "grades"),
        ("caliper", "fit-verdict", None, "sizes"),
        ("fit-table", "fit-Smax", None, "fit"),
        ("fit-table", "fit-table-anything", None, "fit-table"),
        ("press-fit", "press-p", "mistake-other", "press-fit"),
        ("press-fit", "press-N-allowed", None, "press-limits"),
        ("transition", "transition-S-allowed", None, "transition-checks"),
        ("transition", "press-C2", None, "press-fit"),
    ],
)
def test_the_topic_of_a_mistake(task, title, mistake, topic):
    assert topic_of(task, title, mistake).id == topic
