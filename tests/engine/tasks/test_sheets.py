import re
from dataclasses import replace
from functools import cache

import pytest

from bot.conversation.language import speak
from engine.drawing.geometry import Box
from engine.drawing.render import render_pages
from engine.tasks import all_tasks, get_task
from engine.tasks.sheets import (
    Stamp,
    drawings_for,
    has_sheets,
    note_designation,
    page_figure,
    recalled_figures,
    sheets_for,
)
from tests.support.checker import dimensions, repeated, unplaced, untrue
from tests.support.figures import assert_legible, written
from tests.support.sheets import NAME, assert_within_frame, measures, sheets_of, stated_scale, text_in

# The cells of ГОСТ 2.104, form 1, from the sheet's bottom left corner.
STUDENT, TEACHER, OWNER = Box(37, 30, 60, 35), Box(37, 25, 60, 30), Box(155, 5, 205, 20)
DESIGNATION, NUMBERS = Box(85, 45, 205, 60), Box(155, 20, 205, 25)


@cache
def stamped(stamp):
    (sheet,) = sheets_of("fit", stamp=stamp, fit="45 H7/e8")
    return sheet


def test_the_title_block_is_filled_in():
    sheet = stamped(Stamp("МГТУ", "МТ-21", "Иванова Анна Петровна", "Петров П. П.", "7"))
    assert text_in(sheet, STUDENT) == "Иванова А. П."
    assert text_in(sheet, TEACHER) == "Петров П. П."
    assert text_in(sheet, OWNER) == "МГТУ гр. МТ-21, вар. 7"
    assert text_in(sheet, DESIGNATION) == "РГР.07.01.000 Д1"
    assert "Схема полей допусков" in text_in(sheet, NAME)


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("доцент, к.т.н. Петров П.П.", "Петров П. П."),
        (r"$\frac{a}$ {x}", r"$\frac{a}$ {x}"),
        ("Аня 🦊\u202e\x00\n\tЛи", "Аня Ли"),
        ("Z" + "\u0336" * 50 + "oe", "Zoe"),
        ("Константинопольская-Щедрина Александра", None),
        ("Щ" * 5000, None),
        ("very long " * 200, None),
    ],
    ids=["with a post", "markup", "invisible", "piled", "double", "one word", "many words"],
)
def test_any_name_stays_text_inside_its_cell(name, shown):
    sheet, empty = stamped(Stamp(name, name, name, name, name)), stamped(Stamp())
    own = [label for label in sheet.labels if label not in empty.labels]
    assert all(any(cell.holds(label.box) for cell in (STUDENT, TEACHER, OWNER)) for label in own)
    assert text_in(sheet, STUDENT) == shown if shown else text_in(sheet, STUDENT).endswith("…")


def test_each_sheet_of_a_set_is_a_document_on_an_a4_page():
    given = {"fit": {"fit": "45 H7/e8"}, "units": None, "gauges": {"fit": "55h7"}}
    works = []
    for name, inputs in given.items():
        task = get_task(name)
        works.append((task, task.work(inputs or task.assignable[0].inputs)))
    sheets = sheets_for(works, Stamp(), speak("ru"))
    assert [text_in(sheet, NUMBERS) for sheet in sheets] == ["Лист Листов 1"] * 3
    pages = re.findall(rb"/MediaBox \[ 0 0 ([\d.]+) ([\d.]+) \]", render_pages(sheets))
    assert [[round(float(side) / 72 * 25.4, 2) for side in page] for page in pages] == [[210, 297]] * 3


@pytest.mark.parametrize("task", all_tasks(), ids=lambda task: task.id)
def test_every_task_with_a_figure_has_legible_sheets_in_english(task):
    solution = task.work(task.assignable[-1].inputs)
    sheets = sheets_for([(task, solution)], Stamp(), speak("en"))
    (drawings,) = drawings_for([(task, solution)], Stamp(), speak("en"))
    assert len({one.title for one in drawings}) == len(drawings)
    assert bool(sheets) == has_sheets(task.id) == bool(solution.figures)
    for sheet in sheets:
        assert_legible(sheet, smallest=2.4)
        assert_within_frame(sheet)
        assert not re.search("[а-я]", text_in(sheet))
    for picture in solution.figures:
        assert_legible(page_figure(picture, speak("en")), smallest=3)


@pytest.mark.parametrize(
    ("task", "inputs", "tolerance"),
    [
        ("fit", {"fit": "45 H7/e8"}, 0.039),
        ("fit", {"fit": "400 H12/b12"}, 0.570),
        ("fit-table", {"size": 45, "grade": 7}, 0.025),
        ("transition", {"fit": "300 H7/k6"}, 0.052),
    ],
)
def test_zones_are_drawn_at_the_standard_scale_that_is_stated(task, inputs, tolerance):
    (sheet,) = sheets_of(task, checked=slice(0), **inputs)
    assert stated_scale(sheet) in (20, 40, 50, 100, 200, 400, 500, 1000, 2000)
    assert measures(sheet, tolerance, upright=True)


def test_a_work_that_stops_at_a_lacking_figure_says_so():
    (sheet,) = sheets_of("thread", thread="M12-2H5C(2)/3p(2)")
    assert "расчёт остановился на величине" in text_in(sheet)


def coursework():
    return [(task, task.work(task.assignable[16].inputs)) for task in all_tasks() if task.coursework]


def test_the_list_of_drawings_names_each_sheet_by_a_designation_of_its_own():
    works, say, stamp = coursework(), speak("ru"), Stamp(variant="17", prefix="МСС", short_name="МГТУ")
    listed = [drawing for own in drawings_for(works, stamp, say) for drawing in own]
    assert len({drawing.designation for drawing in listed}) == len(listed)
    first_sheets = [sheet for sheet in sheets_for(works, stamp, say) if "Разраб." in written(sheet)]
    for drawing, sheet in zip(listed, first_sheets, strict=True):
        assert drawing.designation in written(sheet)
        assert text_in(sheet, OWNER) == "МГТУ вар. 17"
    titles = {drawing.designation: drawing.title for drawing in listed}
    assert titles["МСС.17.03.000 СБ"] == "Соединение с\u00a0натягом. Сборочный чертёж"
    assert note_designation(stamp, say) == "МСС.17.00.000 ПЗ"


def test_each_work_has_its_own_variant_in_its_designation():
    stamp, say = Stamp(variants=("4", "")), speak("ru")
    first, second = drawings_for(coursework()[:2], stamp, say)
    assert (first[0].designation, second[0].designation) == ("РГР.04.01.000 Д1", "РГР.02.000 Д1")
    assert note_designation(stamp, say) == "РГР.00.000 ПЗ"


def test_recalled_figures_are_named_once():
    named = recalled_figures(coursework(), speak("ru"))
    assert sum("ГОСТ 2015" in name for name in named) == 1


def test_a_figure_for_a_page_is_black_and_has_no_title():
    picture, say = get_task("fit").work({"fit": "45 H7/e8"}).figures[0], speak("ru")
    assert {mark.colour for mark in page_figure(picture, say).marks} == {"#000000", "#ffffff"}
    assert not any("H7/e8" in text for text in written(page_figure(picture, say)))
    assert any("H7/e8" in text for text in written(picture.draw(say)))


def test_the_checker_finds_a_size_that_is_missing_repeated_or_untrue():
    inputs = {"d": 70, "d1": 32, "d2": 90, "l": 25, "torque": 125, "yield1": 360, "yield2": 360}
    *_, hub = sheets_of("press-fit", checked=slice(0), **inputs)
    sizes = dimensions(hub)
    for size in sizes:
        without = [mark for mark in hub.marks if mark is not size]
        other = next(each for each in sizes if each is not size)
        assert unplaced(replace(hub, marks=without)), size.text
        assert repeated(replace(hub, marks=[*hub.marks, size])) == [size.text]
        assert untrue(replace(hub, marks=[*without, replace(size, span=other.span)])) == [size.text]


def test_a_name_keeps_its_initials_in_the_title_block():
    stamp = Stamp(student="Смирнова Анна Сергеевна", teacher="Кузнецова Мария Ильинична")
    (sheet,) = sheets_of("fit", stamp=stamp, checked=slice(0), fit="20 H7/e8")
    assert re.search(r"Смирнова А\. ?С\..*Кузнецова М\. ?И\.", text_in(sheet))
