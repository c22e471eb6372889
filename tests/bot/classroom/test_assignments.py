from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from bot.classroom.deadlines import read_deadline, read_zone
from bot.classroom.likeness import gives_away
from bot.classroom.screens.assigning import tasks_of
from engine.errors import Refusal
from engine.tasks import all_tasks, get_task, task_ids
from tests.support.classroom import Class, invite_teacher, news

MOSCOW = ZoneInfo("Europe/Moscow")
NOW = datetime(2026, 11, 20, 12, tzinfo=UTC)
LOCKED = "данные вашего варианта"


@pytest.mark.parametrize(
    ("text", "local"),
    [
        ("25.12", "2026-12-25 23:59"),
        ("20.11", "2026-11-20 23:59"),
        ("до 25.12.26, 9:05", "2026-12-25 09:05"),
        ("15.01 0:00", "2027-01-15 00:00"),
        ("2026-12-01 18:00", "2026-12-01 18:00"),
        ("5 Мая 2027 г. в 18.30", "2027-05-05 18:30"),
        ("1 December", "2026-12-01 23:59"),
        # It is 15:00 on a Friday.
        ("16:30", "2026-11-20 16:30"),
        ("13:00", "2026-11-21 13:00"),
        ("в 18.00", "2026-11-20 18:00"),
        ("через 45 минут", "2026-11-20 15:45"),
        ("1 ч 30 мин", "2026-11-20 16:30"),
        ("через полтора часа", "2026-11-20 16:30"),
        ("in an hour", "2026-11-20 16:00"),
        ("через неделю", "2026-11-27 23:59"),
        ("через 2 дня", "2026-11-22 23:59"),
        ("завтра в 9", "2026-11-21 09:00"),
        ("до среды, 12:00", "2026-11-25 12:00"),
        ("в пятницу в 10:00", "2026-11-27 10:00"),
        ("до понедельника", "2026-11-23 23:59"),
        ("во вт", "2026-11-24 23:59"),
        ("thurs 9:00", "2026-11-26 09:00"),
        ("в воскресенье", "2026-11-22 23:59"),
        ("3 февр.", "2027-02-03 23:59"),
        ("8 марта", "2027-03-08 23:59"),
    ],
)
def test_deadlines_as_typed(text, local):
    assert read_deadline(text, MOSCOW, NOW) == datetime.fromisoformat(local + ":59+03:00")


@pytest.mark.parametrize(
    "text",
    ["19.11", "31.02", "25.12 24:30", "когда-нибудь", "14", "через 0 минут", "25:00", "1 абв", "01.01.2020"],
)
def test_bad_and_past_deadlines(text):
    with pytest.raises(Refusal, match="deadline-"):
        read_deadline(text, MOSCOW, NOW)


@pytest.mark.parametrize(
    "text", ["срочно", "четыре", "пять", "всегда", "восемь", "понял", "month", "вся", "3 декады", "2 marks"]
)
def test_a_word_that_only_begins_like_a_day_or_a_month_is_no_date(text):
    with pytest.raises(Refusal, match="deadline-unreadable"):
        read_deadline(text, MOSCOW, NOW)


@pytest.mark.parametrize(("text", "hours"), [("МСК+2", 5), ("utc −3", -3), ("Omsk", 6), ("UTC", 0)])
def test_time_zones(text, hours):
    assert NOW.astimezone(read_zone(text)).utcoffset() == timedelta(hours=hours)


def test_the_two_sets_cover_the_course():
    assert sorted(tasks_of("coursework") + tasks_of("practicals")) == sorted(task_ids())


@pytest.mark.parametrize(("second", "late"), [(59, False), (60, True)])
async def test_lateness_goes_by_the_last_messages_date_on_the_groups_clock(
    world, group, teacher, anna, second, late
):
    await group.open("zone")
    await teacher.press("UTC+7")
    await group.assign(deadline="10.09 18:00")
    await anna.send("/task fit")
    await anna.work(until=(await anna.tutor()).asked[-1].step.key)
    world.now = datetime(2026, 9, 10, 11, tzinfo=UTC) + timedelta(seconds=second - 1)
    await anna.work()
    assert ("с опозданием" in await group.on(anna, "work", "fit")) == late
    await group.on(anna, "extend")
    await teacher.press("+3")
    assert "с опозданием" not in await group.on(anna, "work", "fit")


async def test_one_reminder_each_by_their_own_deadline(world, group, teacher, anna):
    done, extended = await group.join(102), await group.join(103)
    await group.assign(deadline="10.09 18:00")
    await done.send("/task fit")
    await done.work()
    await group.on(extended, "extend")
    assert "раньше общего" in await teacher.send("09.09")
    await teacher.send("20.09")
    reminded = []
    for day in (9, 10, 10, 11, 20, 20):
        world.now = datetime(2026, 9, day, 10, tzinfo=UTC)
        await world.tick()
        reminded += [(day, user.id) for user in (anna, done, extended) if "Напоминание" in news(user)]
    assert reminded == [(10, anna.id), (20, extended.id)]


async def test_the_calculator_withholds_the_open_variant_however_it_is_spelled(world, group, anna):
    assert LOCKED not in await anna.send("20 H7/g6")
    earlier = anna.button("Полное решение").data
    await group.assign()
    for text in ("20 H7/g6", "⌀20,0 Н7/g6", "/calc 20h7-g6", "20 H7", "20g6"):
        assert LOCKED in await anna.send(text), text
    assert LOCKED in await anna.tap(earlier)
    for text in ("20,001 H7/g6", "30 H7/g6", "20 H7/f6", "20 H8/g6", "калибры для 22 g6"):
        assert LOCKED in await anna.send(text), text
    for text in ("31 H7/g6", "18 H7/g6", "20 H8/f7", "20 H8"):
        assert LOCKED not in await anna.send(text), text
    assert LOCKED not in await world.user(555).send("20 H7/g6")
    await anna.send("/task fit")
    await anna.work()
    assert LOCKED not in await anna.send("20 H7/g6")
    assert "Калькулятор решил этот вариант раньше" in await group.on(anna, "work", "fit")


async def test_the_lock_holds_however_the_question_is_put(group, anna):
    earlier = [await anna.send("зазор 20 H7/g6"), anna.button("Все значения").data][1]
    await group.variants("вариант; d; joint\n1; 45; normal", task="key")
    await group.assign()
    await group.assign("key")
    for text in (
        "какой зазор в посадке H7/g6 на 20 мм",
        "расшифруй 20 H7/g6",
        "отклонения вала 20 g6",
        "годен ли вал 19,99 при 20g6",
        "отверстие H7 вал g6 диаметр 20",
        "вероятность натяга 20 Н7/g6",
        "gjcflrf 20 Р7.п6",
        "шпонка для вала 45",
    ):
        assert LOCKED in await anna.send(text), text
    assert "Для какого размера" in await anna.send("зазор H7/g6")
    assert LOCKED in await anna.send("20")
    assert LOCKED in await anna.tap(earlier)
    # The tables are free.
    assert "21 мкм" in await anna.send("IT7 для 20")
    assert "8×7" in await anna.send("шпонка 30")


def test_extras_and_other_tasks_do_not_open_the_lock():
    fit, own = get_task("fit"), {"fit": "20 H7/k6"}
    assert gives_away(fit, own | {"measured_hole": "20,01"}, fit, own)
    assert gives_away(fit, own, fit, own | {"measured_hole": "20,01"})
    assert gives_away(fit, {"fit": "20 k6", "measured": "20,01"}, fit, own)
    assert gives_away(get_task("transition"), own, fit, own)


def test_a_number_changed_by_a_hair_does_not_open_the_lock():
    task = get_task("sleeve-bearing")
    own = task.variants[4].inputs
    assert gives_away(task, own | {"load": str(int(own["load"]) + 1)}, task, own)
    assert not gives_away(task, task.variants[40].inputs, task, own)


def test_another_load_that_leads_to_the_same_fit_does_not_open_the_lock():
    task = get_task("press-fit")
    assert gives_away(task, task.variants[2].inputs | {"torque": "150"}, task, task.variants[2].inputs)


@pytest.mark.parametrize(
    ("task", "own", "changed"),
    [
        ("key", {"d": "42", "joint": "normal"}, {"d": "43"}),
        ("gauges", {"fit": "60 H9/e8"}, {"fit": "79 H9/e8"}),
        ("thread", {"thread": "M12x1.25-6H/6g"}, {"thread": "M14x1.25-6H/6g"}),
        ("press-fit", get_task("press-fit").variants[14].inputs, {"d": "26", "d2": "41"}),
    ],
)
def test_a_neighbour_in_the_same_size_step_is_locked(task, own, changed):
    assert gives_away(get_task(task), own | changed, get_task(task), own)


def test_a_list_is_not_solved_piecemeal_or_with_an_item_added():
    units, own = get_task("units"), {"conversions": "2 km -> m; 3 t -> kg"}
    assert gives_away(units, units.recognise("2 км в м"), units, own)
    assert gives_away(units, {"conversions": "1 h -> s; " + own["conversions"]}, units, own)
    assert not gives_away(units, units.recognise("3 км в м"), units, own)


async def test_the_fits_that_the_table_of_fits_asks_about_are_locked(group, anna):
    await group.assign("fit-table")
    await anna.send("/task fit-table")
    fit = (await anna.tutor()).solution.steps["interference.fit"].value
    assert LOCKED in await anna.send(f"/calc {fit.size} {fit.name}")
    assert LOCKED not in await anna.send(f"/calc 499 {fit.name}")


def test_each_task_locks_its_own_variant_and_not_a_distant_one():
    for task in all_tasks():
        first, *others = (variant.inputs for variant in task.assignable[::9])
        assert gives_away(task, first, task, first), task.id
        assert sum(gives_away(task, other, task, first) for other in others) <= len(others) / 2, task.id


async def test_practice_on_the_open_variant_is_withheld(group, anna):
    await group.variants("1; " + get_task("fit").variants[44].inputs["fit"])
    await anna.send("/task fit 44")
    await group.assign()
    assert LOCKED in await anna.work()
    assert LOCKED in await anna.send("/task fit 44")


@pytest.mark.parametrize(
    ("solved", "is_told"), [("21 H7/g6", True), ("31 H7/g6", False), ("20 H7/f6", False)]
)
async def test_the_teacher_is_told_of_a_solution_with_the_same_deviations(group, anna, solved, is_told):
    await anna.send(solved)
    await group.assign()
    await anna.send("/task fit")
    await anna.work()
    assert ("Калькулятор решил" in await group.on(anna, "work", "fit")) == is_told


async def test_the_teacher_switches_the_calculator_or_its_lock_off(group, anna):
    await group.assign()
    await group.open("calculator", "open")
    assert "Smax" in await anna.send("20 H7/g6")
    await group.open("calculator", "off")
    assert "выключил" in await anna.send("/calc")
    assert "выключил" in await anna.send("50 H7/g6")
    assert "Шаг 1" in await anna.send("/task fit")


async def test_guided_work_is_done_by_solving_ones_own_variant(group, anna):
    await group.assign(mode="guided")
    await anna.send("50 H7/g6")
    assert await group.grades() == {"Анна Белова": [None]}
    await group.open("calculator", "off")
    assert "20 H7/g6" in await anna.tap("s-open:fit")
    solve = anna.button("Разобрать").data
    await anna.press("по шагам")
    assert "20 H7/g6" in anna.button("Ваш вариант").label
    assert "Smax" in await anna.tap(solve)
    assert await group.grades() == {"Анна Белова": [100]}


async def test_every_task_can_be_assigned_as_guided_work_and_has_a_key(group, teacher, anna):
    for subject in ("coursework", "practicals"):
        await group.assign(subject, mode="guided")
    for task in task_ids():
        await anna.tap(f"s-open:{task}")
        assert await anna.press("Разобрать")
        assert "\n1. " in await group.on(anna, "work-key", task)
    assert "не начато" not in await anna.tap("s-home")


async def test_a_new_deadline_is_told_and_a_withdrawn_assignment_binds_nobody(world, group, teacher, anna):
    await group.assign(deadline="10.09")
    await teacher.press("Другой срок")
    a_week_more = teacher.button("+7").data
    assert "Не понял" in await teacher.send("14")
    await teacher.tap(a_week_more)
    assert "до 17 сент. 2026, 23:59" in news(anna)
    await teacher.press("Отменить")
    await teacher.press("Подтвердить")
    world.now = datetime(2026, 9, 17, 10, tzinfo=UTC)
    await world.tick()
    assert news(anna) == "Задание «Анализ посадки» отменено."
    assert LOCKED not in await anna.send("20 H7/g6")


async def test_a_full_group_is_left_out_of_work_for_all_and_named(world, group, teacher, monkeypatch):
    monkeypatch.setattr("bot.classroom.publishing.MAX_ASSIGNMENTS", 1)
    full = await Class.create(world, "МТ-22")
    boris = await full.join(102)
    await full.assign("key")
    news(boris)
    await group.open("assign", "fit", "checked")
    await teacher.send("10.09")
    assert "слишком много: МТ-22." in await teacher.press("Для всех")
    assert not news(boris)


async def test_work_and_a_message_go_to_all_of_a_teachers_own_groups(world, group, teacher, anna):
    second, third = await Class.create(world, "МТ-22"), await Class.create(world, "МТ-23")
    foreign = await Class.create(world, "Чужая", await invite_teacher(world, 901))
    boris, vera, stranger = await second.join(102), await third.join(103), await foreign.join(104)
    await third.assign(deadline="20.09")
    news(vera)
    await group.open("assign", "fit", "checked")
    await teacher.send("10.09")
    text = await teacher.press("Для всех")
    assert "также группам: МТ-22.\nУже было задано и осталось как есть: МТ-23." in text
    assert ["10 сент." in news(one) for one in (anna, boris, vera, stranger)] == [True, True, False, False]
    await group.open("say")
    await teacher.send("Пары не будет")
    assert "Получателей: 3" in await teacher.press("Для всех")
    assert "«МТ-22»:\nПары не будет" in news(boris)
    assert not news(stranger)
