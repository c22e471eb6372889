import json
import re

import pytest

from bot.tutoring.interview import Interview
from engine.tasks import all_tasks


def spaced(text):
    return text.replace("\u00a0", " ")


async def test_a_fit_as_the_first_message_gets_one_photo_with_a_caption(student):
    caption = spaced(await student.send("⌀20Н7/е8"))
    (reply,) = student.last
    assert reply.attachment.is_picture
    for value in ("Ø20 H7/e8", "ES = +21", "EI = 0", "es = −40", "Smax = 94", "dmin = 19,927"):
        assert value in caption
    assert "Smax = ES − ei = 21 − (−73) = 94 мкм" in spaced(await student.press("Полное решение"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [("20 H7/t6", "свыше 24 мм"), ("H7/e8", "размера"), ("25 0", "отклонения"), ("абырвалг", "Не понял")],
)
async def test_what_cannot_be_solved_gets_its_cause(student, text, cause):
    assert cause in await student.send(text)
    assert not student.last[0].attachment
    assert "Smax" in await student.send("20 H7/e8")


async def test_typed_markup_stays_text(student):
    await student.send("20 Q7<b>&")
    assert "Q7&lt;b&gt;&amp;" in student.last[0].html


async def test_the_calculator_goes_step_by_step(student):
    await student.send("/calc fit")
    assert "Размер 20 мм" in await student.send("20")
    assert "свыше 24" in await student.send("H7/t6")
    assert "Ø20 H7/e8" in await student.send("H7/e8")
    assert "слишком далёк" in await student.send("0,01")
    await student.send("20,01")
    text = spaced(await student.press("Пропустить"))
    assert "Отверстие размером 20,010 мм: годно" in text
    assert "Smin = EI − es = 0 − (−40) = 40 мкм" in text
    assert student.last[-1].attachment


@pytest.mark.parametrize("task", all_tasks(), ids=lambda task: task.id)
async def test_no_two_buttons_do_the_same(world, student, task):
    await student.send(f"/calc {task.id}")
    while (row := (await world.rows("SELECT state, data FROM people"))[0])[0] != "menu":
        values = [
            button.label.removeprefix("Принять ").removeprefix("Пример: ") for button in student.buttons
        ]
        assert len(set(values)) == len(values), values
        interview = Interview(**json.loads(row[1]))
        text = task.assignable[0].inputs.get(interview.advance()[0].wanted.name)
        skip = next(
            (button.data for button in student.buttons if re.search("(skip|done)@", button.data)), None
        )
        await (student.send(text) if text and not interview.draft else student.tap(skip))


async def test_skipping_the_rest_holds_after_a_question_that_cannot_be_skipped(student):
    await student.send("/calc press-fit")
    for text in ("50", "0", "80", "40", "200"):
        await student.send(text)
    assert "Предел текучести вала" in await student.press("Без уточнений")
    assert "Предел текучести втулки" in await student.send("360")
    assert "Усилие запрессовки" in await student.send("360")


async def test_a_refusal_is_one_line_and_leaves_the_buttons_live(student):
    await student.send("/calc key")
    example = student.button("Пример").data
    assert "\n" not in await student.send("сорок")
    assert "Вид соединения" in await student.tap(example)


async def test_back_undoes_one_input(student):
    await student.send("/calc fit")
    await student.send("20 H7/e8")
    assert "Обозначение" in await student.press("Назад")
    await student.send("25 h6")
    assert "24,987" in await student.press("Пропустить")


async def test_the_students_own_variant_is_offered(student):
    await student.send("/task fit 47")
    await student.send("/calc fit")
    assert "Ø100 K8/h7" in await student.press("Ваш вариант")


async def test_a_size_alone_at_the_menu_asks_for_the_rest(student):
    await student.send("25")
    assert "Ø25 H7/k6" in await student.press("H7/k6")
    assert student.last[0].attachment


async def test_cancel_leaves_the_calculator(student):
    await student.send("/calc fit")
    await student.send("/cancel")
    assert "Не понял" in await student.send("абырвалг")


async def test_going_back_to_a_list_keeps_its_items(student):
    await student.send("/calc chain")
    await student.send("+50 h11\n-20 H11")
    assert "2) " in await student.press("Назад")
    assert "3) " in await student.send("-10 h11")


async def test_a_further_part_of_a_task_is_offered_under_the_result_and_never_asked_for(student):
    await student.send("/calc transition")
    assert "С зазором" in await student.send("40 H7/m6")
    runout = student.button("Биение").data
    assert "Допуск радиального биения" in await student.tap(runout)
    assert "С зазором" in await student.press("Назад")
    await student.tap(runout)
    await student.send("40")
    assert "По биению посадка подходит" in await student.press("2")
    assert not [button for button in student.buttons if "Биение" in button.label]
    await student.press("Усилие сборки")
    for text in ("50", "0", "80", "0,1"):
        await student.send(text)
    result = spaced(await student.press("Без уточнений"))
    assert "По биению посадка подходит" in result
    assert "16823 Н" in result
    await student.tap(runout.replace("runout", "d2"))
    assert not await student.tutor()
    assert (await student.world.rows("SELECT state FROM people")) == [("menu",)]
