"""Sentences at the menu. ISO 286-2: Ø45 H7 is +25/0 and k6 is +18/+2; Ø30 h7 is 0/−21; Ø40 t7 is +73/+48."""

import re

import pytest

from bot.conversation.language import LANGUAGES, speak
from engine.handbook.contents import TABLES, TERMS
from engine.tasks import all_tasks


def spaced(text):
    return text.replace("\u00a0", " ")


async def test_the_question_is_answered_first_and_the_rest_is_a_button_away(student):
    answer = spaced(await student.send("сколько допуск у 30 h7?"))
    assert answer.startswith("🔎 Понял так: допуск для Ø30 h7.\n\nTd = 21 мкм\n")
    assert not student.last[0].attachment
    working = student.button("Полное решение").data
    assert "dmin = 29,979" in spaced(await student.press("Все значения"))
    assert student.last[0].attachment
    assert "ei = es − Td" in await student.tap(working)


@pytest.mark.parametrize(
    ("first", "second", "found"),
    [
        ("какой натяг у H7/k6", "45", "Nmax = 18"),
        ("IT7", "для 40 мм", "IT7 = 25 мкм"),
        ("годен ли вал 30h7", "29,9", "неисправимый брак"),
        ("45 H7/k6 измерил 45,02", "вал", "— исправимый брак"),
        ("посчитай зазор", "45 H7/k6", "Smax = 23"),
        ("H7/k6", "шпонка 45", "14×9"),
        ("H7/k6", "что такое квалитет", "Квалитетов 20"),
        ("45", "допуск 30 h7", "Td = 21"),
        ("допуск 50 h7", "а если 30?", "Td = 21"),
        ("шпонка для вала 30", "а для 31", "10×8"),
        ("годен ли вал 29,97 при 30h7", "а 29,99?", "мм годен"),
        ("45 H7/g6", "а H7/k6", "Nmax = 18"),
    ],
)
async def test_only_what_is_missing_is_asked_and_a_new_question_is_not_taken_for_it(
    student, first, second, found
):
    assert found not in spaced(await student.send(first))
    assert found in spaced(await student.send(second))


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("отверстие 50,02 вал 49,97 какой зазор", "0,05 мм (50 мкм)"),
        ("перевести 45 H7/g6 в систему вала", "G7/h6"),
        ("dmax 30,02 dmin 29,98 найти допуск", "Td = 40"),
        ("шпонка шириной 10", "10×8"),
        ("1 1/2 дюйма в мм", "38,1"),
        ("Ф(1,57)", "0,4418"),
        ("2,500 N in kgf", "по-разному"),
    ],
)
async def test_a_question_is_not_taken_for_its_neighbour(student, text, found):
    assert found in spaced(await student.send(text))


@pytest.mark.parametrize("text", ["50-114", "от 50 до 114", "0,05…0,114 мм"])
async def test_a_range_gives_the_calculator_both_limits(student, text):
    # ISO 286-2: Ø50 H7/e8 has clearances from 50 to 114 µm.
    await student.send("подбери посадку с зазором для 50")
    assert "H7/e8" in await student.send(text)


async def test_a_word_that_begins_with_no_is_no_numero_sign(student):
    assert (await student.send("Nominal size")).startswith("Номинальный размер")
    assert "вариант 4" in await student.send("шпонка вариант №4")


async def test_a_task_asks_only_for_the_inputs_that_the_sentence_left_out(student):
    asked = spaced(await student.send("посадки подшипника 308, нагрузка 10 кН, вращается вал"))
    assert "Fr = 10000 Н" in asked
    assert "Перегрузка" in asked
    assert "L0/" in await student.send("150")


@pytest.mark.parametrize(
    ("text", "labels", "found"),
    [("2210", ("Подшипник", "Размер"), "d = 50"), ("40 т7", ("t7", "m7", "n7"), "es = +73")],
)
async def test_two_meanings_are_asked_with_buttons(student, text, labels, found):
    assert "по-разному" in await student.send(text)
    buttons = [student.button(label) for label in labels]
    assert found in spaced(await student.tap(buttons[0].data))
    await student.tap(buttons[1].data)
    assert student.toast


@pytest.mark.parametrize(
    "text",
    [
        "шероховатость для 45 H7",
        "допуск шероховатости 45 H7",
        "шероховатость 7 класса",
        "гайка М10 размер под ключ",
        "резьба с шагом 2",
        "пицца",
    ],
)
async def test_what_is_not_understood_gets_the_three_nearest_things(student, text):
    assert "Не понял" in await student.send(text)
    offers = [button.data for button in student.buttons[:-1]]
    assert len(offers) == 3
    for data in offers:
        await student.send(text)
        assert await student.tap(student.buttons[offers.index(data)].data)


@pytest.mark.parametrize("language", LANGUAGES)
async def test_every_example_of_the_help_is_understood(world, language):
    say = speak(language)
    examples = re.split(r"\n| · ", say.text("help-asking"))
    assert len(examples) > 10
    for number, example in enumerate(examples):
        student = world.user(number + 1, language)
        reply = await student.send(example.partition(" — ")[0])
        assert say.text("handbook-not-understood") not in reply, example
        assert say.text("handbook-which") not in reply, example


@pytest.mark.parametrize("language", LANGUAGES)
async def test_every_task_term_and_table_is_reached_by_its_name(world, language):
    say, student = speak(language), world.user(1, language)
    what, table = {"ru": ("что такое", "таблица"), "en": ("what is", "table of")}[language]
    missed = []
    for task in all_tasks():
        if say(task.title.attribute("about")) not in await student.send(say(task.title)):
            missed.append(task.id)
    for term in TERMS.values():
        if say(term.name.attribute("text")) not in await student.send(f"{what} {say(term.name).lower()}"):
            missed.append(term.id)
    for reference in TABLES.values():
        if not (await student.send(f"{table} {say(reference.title)}")).startswith(say(reference.title)):
            missed.append(reference.id)
    assert missed == []


async def test_an_entry_leads_to_its_card_table_and_task(student):
    await student.send("что такое шпонка")
    card, table, task = (student.button(sign).data for sign in ("📚", "📊", "📝"))
    assert "Шпоночные соединения" in await student.tap(card)
    assert "14×9" in await student.tap(table)
    assert "Шаг 1" in await student.tap(task)


async def test_a_table_opens_at_the_size_and_turns_its_pages(student):
    assert re.search(r"400–500 +27 +40 +63 +97", await student.send("таблица допусков 450"))
    await student.press("Другие столбцы")
    assert re.search(r"400–500 +155 +250", await student.press("IT9"))
    assert "0–3" in await student.press("Выше")


async def test_every_row_of_every_table_can_be_reached(student):
    for table in TABLES.values():
        for place, columns in enumerate(table.columns()):
            pages = [await student.tap(f"reference:{table.id}:{place}:0")]
            while any("Ниже" in button.label for button in student.buttons):
                pages.append(await student.press("Ниже"))
            assert speak("ru")(columns.table.rows[-1][0]) in pages[-1], table.id
    await student.tap("reference:tolerances:99:0")
    assert student.toast
