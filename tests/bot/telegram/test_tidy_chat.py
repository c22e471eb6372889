"""The real conversation through Telegram: edits in place, spent keyboards, inline answers and the profile."""

import pytest

from bot.application import Application
from bot.conversation.language import speak
from bot.storage.database import open_database
from bot.telegram.wire import without_false_commands
from bot.tutoring import working
from engine.tasks import all_tasks
from tests.support.bot_api import ME, until
from tests.support.bot_api_rules import commands_in, shown_text
from tests.support.chat import ADMIN, World
from tests.support.classroom import Class


@pytest.fixture
def script():
    return Application(World(None).conversation.setup)


@pytest.fixture
def anna(api):
    return api.chat(101)


async def press(chat, sent, label):
    chat.press(next(data for text, data in sent.buttons if label in text))
    return await chat.reply()


def with_buttons(chat):
    return [sent.message_id for sent in chat.shown.values() if sent.buttons]


async def test_menus_pages_and_settings_are_one_message(bot, anna):
    sent = await anna.ask("/start")
    for label in (
        "Справочник",
        "Таблицы",
        "Допуски",
        "Допуски IT",
        "Ниже",
        "Меню",
        "Теория",
        "Меню",
        "English",
    ):
        sent = await press(anna, sent, label)
        assert sent.method == "editMessageText", label
    assert list(anna.shown.values()) == [sent]
    assert "Dopusk, a tutor" in sent.text


async def test_a_screen_is_still_edited_after_a_restart(bot, anna):
    menu = await anna.ask("/start")
    await until(lambda: not bot.rows("SELECT * FROM outbox"))
    await bot.stop()
    await bot.start()
    assert (await press(anna, menu, "Задачи")).message_id == menu.message_id


async def test_an_edit_waits_in_the_outbox_like_any_reply(api, bot, anna):
    menu = await anna.ask("/start")
    outage = api.fail("editMessageText", status=502, times=float("inf"))
    anna.press(menu.buttons[0][1])
    await until(lambda: outage.hits)
    await bot.stop()
    outage.end()
    await bot.start()
    assert (await anna.reply("Выберите задачу")).message_id == menu.message_id


async def test_a_double_tap_edits_once_and_a_deleted_screen_is_sent_afresh(api, bot, anna):
    menu = await anna.ask("/start")
    anna.press(menu.buttons[0][1])
    tasks = await press(anna, menu, "Задачи")
    await until(lambda: api.calls["editMessageText"] == 2)
    del anna.shown[tasks.message_id]
    again = await press(anna, tasks, "Меню")
    assert again.method == "sendMessage"
    assert len(anna.received) == 3


async def test_verdicts_stay_and_only_the_open_question_has_buttons(bot, anna):
    await anna.ask("/start")
    await anna.ask("/task fit 12")
    question = await anna.ask("21")
    await anna.ask("что-то")
    table = await press(anna, question, "Таблица")
    await until(lambda: with_buttons(anna) == [question.message_id])
    latest = await anna.ask("33 33 0")
    await until(lambda: with_buttons(anna) == [latest.message_id])
    assert "Неверно: TD = 21" in anna.shown[question.message_id].text
    assert table.method == "sendMessage"


async def test_an_invitation_and_a_key_are_never_overwritten(api, bot):
    teacher = api.chat(ADMIN)
    created = await teacher.ask("/newgroup МТ-21")
    assert "t.me" in created.text
    assert (await press(teacher, created, "Задать")).method == "sendMessage"
    teacher.press("t-keys:1:fit")
    await teacher.reply()
    key = await teacher.ask("12")
    assert (await press(teacher, key, "К группе")).method == "sendMessage"


async def test_a_question_is_not_asked_above_newer_messages(bot, anna):
    tasks = await anna.ask("/calc")
    await anna.ask("что такое допуск")
    assert (await press(anna, tasks, "Посадка с натягом")).method == "sendMessage"


async def test_a_calculation_keeps_its_buttons(bot, anna):
    answer = await anna.ask("шпонка 45")
    first, second = await anna.ask("/tasks"), await anna.ask("/start")
    await until(lambda: not anna.shown[first.message_id].buttons)
    assert with_buttons(anna) == [answer.message_id, second.message_id]
    assert "Вид соединения" in (await press(anna, answer, "Рассчитать")).text


async def test_a_keyboard_from_before_a_restart_goes_when_it_is_pressed(bot, anna):
    question = await anna.ask("/task fit 12")
    await until(lambda: not bot.rows("SELECT * FROM outbox"))
    await bot.stop()
    await bot.start()
    await anna.ask("33 33 0")
    anna.press(question.buttons[0][1])
    await until(lambda: not anna.shown[question.message_id].buttons)


async def test_the_quiz_goes_on_in_place(bot, anna):
    await anna.ask("/task key 5")
    async with open_database(bot.db) as database:
        student = World(database).user(anna.id)
        await student.work()
    anna.press("defend:1")
    question = await anna.reply("Вопрос 1")
    second = await press(anna, question, "Не знаю")
    assert (second.message_id, "Вопрос 2" in second.text) == (question.message_id, True)


@pytest.mark.parametrize("task", all_tasks(), ids=lambda task: task.id)
def test_no_division_is_a_command(task):
    for block in working.working(task, task.work(task.assignable[0].inputs), speak("ru")):
        html = without_false_commands(str(block))
        assert commands_in(html) == []
        assert shown_text(html, "HTML") == shown_text(str(block), "HTML")


def test_an_address_stays_whole():
    html = "https://t.me/dopusk_bot?start=g-1f\nhttp://127.0.0.1:8080/#1f"
    assert without_false_commands(html) == html


async def test_real_commands_stay_commands(bot, anna):
    assert {"/tasks", "/cancel", "/task"} <= set((await anna.ask("/help")).commands)
    assert commands_in("(ES + EI)/2") == ["/2"]


async def test_a_reaction_is_not_taken_for_an_edit(bot, anna):
    said = anna.say("допуск 30 h7")["message"]["message_id"]
    await anna.reply()
    anna.edit("допуск 30 h7", message_id=said)
    anna.say("20 H7/e8", via_bot=ME)
    anna.edit("допуск 40 h7", message_id=said)
    await anna.ask("/help")
    await anna.reply("/cancel")
    assert len(anna.received) == 3


async def test_a_reply_in_a_forum_stays_in_its_topic(api, bot):
    forum = api.chat(-5, user_id=101)
    forum.say("/help", message_thread_id=7, is_topic_message=True)
    assert (await forum.reply()).thread_id == 7


async def test_the_bot_describes_itself_and_lists_its_commands_in_private_chats_only(api, stopped_bot):
    api.commands["default", ""] = {"help": "of an earlier release"}
    await stopped_bot.start()
    await until(lambda: len(api.descriptions) == 4)
    assert "допускам" in api.descriptions["long", ""]
    assert "tolerances" in api.descriptions["short", "en"]
    assert {scope for scope, _ in api.commands} == {None}


async def search(api, chat, text):
    query_id = chat.search(text)
    await until(lambda: query_id in api.suggestions)
    return api.suggestions[query_id]


async def test_inline_mode_answers_a_stranger_and_keeps_nothing_of_them(api, bot, anna):
    found = await search(api, anna, "20 H7/e8")
    assert "Smax\u00a0=\u00a094" in found.texts[0]
    assert not found.is_shared
    assert "14×9" in (await search(api, anna, "шпонка 45")).texts[0]
    for text in ("зазор 20 H7/e8 при нагреве", "20 H7/e8 при нагреве"):
        assert "Не учтено: «при нагреве»" in (await search(api, anna, text)).texts[0]
    assert "Квалитетов 20" in (await search(api, anna, "квалитет")).texts[0]
    assert len((await search(api, anna, "40 т7")).texts) == 3
    for text in ("", "20 H", "20 H7/q9", "пицца"):
        assert (await search(api, anna, text)).texts == []
    assert bot.rows("SELECT * FROM people") == []


async def test_inline_mode_is_within_the_lock_and_leaves_the_question_open(api, bot, anna):
    async with open_database(bot.db) as database:
        group = await Class.create(World(database))
        await group.variants("вариант; fit\n1; 20 H7/g6")
        await group.join(anna.id, "Анна Белова")
        await group.assign()
    await anna.ask("/task fit")
    for text in ("20 H7/g6", "зазор H7/g6 для 20"):
        locked = await search(api, anna, text)
        assert (locked.texts, "закрыт" in locked.button) == ([], True)
    assert (await search(api, anna, "45 H7/e8")).texts
    assert "Верно: TD" in (await anna.ask("21")).text
