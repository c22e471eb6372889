import json
import re

import pytest

from bot.storage import calculations
from engine.tasks import all_tasks


async def test_the_variant_stays_the_students(world, student):
    first = re.search(r"вариант \d+", await student.send("/task fit"))[0]
    await student.send("/tasks")
    assert first in await student.press("Анализ посадки")
    assert "тренировка" in await student.send("/task fit 11" if first != "вариант 11" else "/task fit 12")
    assert first in await student.send("/task fit")


async def test_the_attempt_keeps_its_inputs_when_the_table_changes(world, student):
    await student.send("/task fit 11")
    await world.rows("UPDATE attempts SET inputs = ?", json.dumps({"fit": "45 H7/n6"}))
    assert "Ø45 H7/n6" in await student.send("/task fit")


async def test_a_withheld_cipher_is_explained_and_not_assigned(world, student):
    assert "свыше 24 мм" in await student.send("/task fit 15")
    assert await world.rows("SELECT * FROM attempts") == []


async def test_a_student_who_slips(world, student):
    await student.send("/task fit 76")
    assert "Соседний интервал" in await student.send("25")
    assert "уже был" in await student.send("25")
    assert "Баллы не сняты" in await student.send("не знаю")
    assert "осталось найти" in await student.send("0,021 мм")
    assert "Забыта поправка Δ" in await student.send("-22")
    assert "зеркальное" in await student.press("Идея")
    await student.press("Как найти")
    assert "−22 + 8" in await student.press("Подставить")
    assert "ES = −14" in await student.press("Показать ответ")
    # Of 16 values, one lost 40 points and one lost all.
    assert f"Оценка: {round((1600 - 140) / 16)} из 100" in await student.work()
    assert student.last[-1].attachment.is_picture

    progress = await student.send("/progress")
    assert "✅ Анализ посадки — 91" in progress
    assert "• Соседний интервал размеров" in progress
    assert await world.rows("SELECT typed, outcome FROM moves WHERE step = 'TD'") == [
        ("25", "wrong"),
        ("25", "repeated"),
        ("не знаю", "unreadable"),
        ("0,021 мм", "right"),
    ]


async def test_the_table_is_free_and_has_more_than_the_answer(world, student):
    await student.send("/task fit 76")
    before = await world.dump()
    table = await student.press("Таблица")
    assert re.search(r"18–30 +\+22 +\+8", table)
    assert len(re.findall(r"(?m)^\d+–\d+ ", table)) == 10
    assert await world.dump() == before
    assert "Оценка: 100" in await student.work()


async def test_a_refusal_does_not_print_the_question_again(student):
    await student.send("/task fit 76")
    assert "\n" not in await student.send("почти двадцать")
    assert "Шаг" not in await student.send("19")


async def test_after_two_mistakes_the_answer_needs_no_hints(student):
    await student.send("/task fit 76")
    await student.send("19")
    assert not any("Показать ответ" in button.label for button in student.buttons)
    await student.send("17")
    assert "TD = 21" in await student.press("Показать ответ")


async def test_shown_answers_are_not_called_faultless(student):
    await student.send("/task fit 76")
    while await student.tutor():
        text = await student.tap(
            next(button.data for button in student.buttons if button.data.startswith("hint"))
        )
    assert "Показано готовых ответов: 16" in text
    assert "Ошибок не было" not in text


async def test_the_zones_are_shown_before_the_kind_is_asked(student):
    await student.send("/task fit 76")
    await student.work(until="kind")
    (picture,) = (reply for reply in student.last if reply.attachment)
    assert "натяг" not in picture.html


async def test_ones_own_data_is_checked_and_earns_no_grade(world, student):
    assert "Ø45 H7/k6" in await student.send("/task fit 45 H7/k6")
    assert "✅ Верно: ES = +25" in await student.send("25 +25 0")
    assert "Оценка: 100" in await student.work()
    assert "Вид соединения" in await student.send("/task key 45 мм")
    assert "Шаг 1 из" in await student.press("нормальное")
    assert "Шаг 1 из" in await student.send("/task gauges 40H7")
    assert await world.rows("SELECT DISTINCT purpose FROM attempts") == [("practice",)]


@pytest.mark.parametrize("task", all_tasks(), ids=lambda task: task.id)
async def test_every_calculation_can_be_worked_by_oneself(world, student, task):
    await student.send("/start")
    async with world.database.transaction() as tx:
        calculation = await calculations.add(tx, student.id, task.id, task.assignable[0].inputs, world.now)
    for _ in range(2):
        assert "тренировка" in await student.tap(f"myself:{calculation.id}")
    assert await world.rows("SELECT purpose FROM attempts") == [("practice",)]


async def test_a_result_offers_to_be_worked_by_oneself(student):
    await student.send("45 H7/k6")
    assert "Шаг 1 из 6 · Ø45 H7/k6" in await student.press("Решить самому")


async def test_resuming_shows_what_is_found_so_far(student):
    await student.send("/task fit 11")
    await student.work(until="EI")
    await student.send("/cancel")
    text = await student.send("/task fit")
    assert "TD = 21" in text
    assert "Шаг 1 из 6" in text


async def test_a_double_tap_counts_once(world, student):
    await student.send("/task fit 11")
    await student.work(until="kind")
    for label in ("Идея", "с натягом", "с зазором"):
        data = student.button(label).data
        await student.tap(data)
        before = await world.dump()
        assert await student.tap(data) == ""
        assert student.toast
        assert await world.dump() == before


async def test_a_choice_may_be_typed(student):
    await student.send("/task fit 11")
    await student.work(until="kind")
    assert "Верно" in await student.send("с зазором")


async def test_more_practice_is_one_button_away_and_leaves_the_score(world, student):
    await student.send("/task fit")
    await student.work()
    data = student.button("Потренироваться").data
    assert "тренировка" in await student.tap(data)
    await student.tap(data)
    await student.press("Идея")
    await student.work()
    (own, practice) = await world.rows("SELECT inputs, score FROM attempts")
    assert own[0] != practice[0]
    assert (own[1], practice[1] < 100) == (100, True)
    assert "100 из 100" in await student.send("/task fit")


@pytest.mark.parametrize("typed", ["drawing вариант 7", "cone № 7", "key Variant 7"])
async def test_a_variants_number_may_come_with_its_word(student, typed):
    assert "вариант 7" in await student.send(f"/task {typed}")
