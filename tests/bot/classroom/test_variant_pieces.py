"""Variant tables that spread an input over several columns, and those with data that are not used."""

import io

import docx
import pytest

from bot.classroom.reading.tables import Question, Reading, sheets_of
from bot.classroom.reading.variant_table import read_variants
from bot.conversation.language import speak
from engine.tasks import get_task
from tests.support.tables import word, xlsx

say = speak("ru")


def read(task_id, content, **answers):
    task, reading = get_task(task_id), Reading(answers)
    found = read_variants(task, sheets_of(content), reading)
    return {one.number: stated(task_id, one.inputs) for one in found}, reading


def stated(task_id, inputs):
    given = get_task(task_id).work(inputs).given
    return {name: say(one.input.reader.phrase(one.value)) for name, one in given.items()}


def row(header, cells):
    return xlsx(f"Вариант|{header}\n1|{cells}")


BEARING = {"code": "6-208", "load": "5000", "rotating": "housing", "overload": "300"}
SPLINE = {"z": "8", "D": "38", "series": "medium", "sliding": "yes"}
CHAIN = {"links": "+100; -40; -59", "closing": "1 +0,6/0"}


@pytest.mark.parametrize(
    ("task", "header", "cells", "same"),
    [
        ("thread", "Резьба|Поле допуска гайки|Поле допуска болта", "М12×1,25|7Н|8g", "M12x1.25-7H/8g"),
        ("thread", "d, мм|Шаг P, мм|Посадка|Длина свинчивания", "12|1.25|7H/8g|30", "M12x1.25-7H/8g-30"),
        ("thread", "Резьба|Шаг|Гайка|Болт|Направление", "М16|крупный|7Н|8g|левая", "M16-7H/8g-LH"),
        ("thread", "Резьба|Гайка", "М12-6g|7Н", "M12-7H/6g"),
        ("thread", "Резьба|Гайка|Болт", "M12✕1-7H/6g-30|7H|6g", "M12x1-7H/6g-30"),
        ("thread", "Резьба|Шаг|Винт|Направление", "М20-LH|1,5|6h|лев.", "M20x1.5-6h-LH"),
        ("fit", "Номинал|ES, мкм|EI, мкм|es, мкм|ei, мкм", "3|4|0|-2|-5", "3 +0,004/0 -0,002/-0,005"),
        (
            "fit",
            "D|Отверстие|Вал, верхнее|Вал, нижнее",
            "20|H7|-0,02|-0,041",
            "hole 20H7; shaft 20 -0,02/-0,041",
        ),
        ("gauges", "Размер|Отверстие|Вал", "20|H7|f7", "20 H7/f7"),
        (
            "bearing",
            "Подшипник|Класс точности|Fr|Вращается|Перегрузка",
            "208|P6|5000|наружное кольцо|300",
            BEARING,
        ),
        ("bearing", "Подшипник|Fr|Вал|Корпус|Характер нагрузки", "6-208|5000||+|сильные удары", BEARING),
        ("bearing", "Подшипник|Fr|Вращается вал|Вращается корпус|Перегрузка", "6-208|5000|-|да|300", BEARING),
        *(
            (
                "bearing",
                "Подшипник|Fr|Вращается|Характер нагрузки",
                f"6-208|5000|корпус|{duty}",
                BEARING | {"overload": "150"},
            )
            for duty in ("без ударов", "спокойная без вибраций", "умеренная, без сильных ударов")
        ),
        ("spline", "z×d×D|Соединение", "8х32х38|подвижное", SPLINE),
        ("spline", "z×d×D|Соединение", "8✕32✕38|подвижное", SPLINE),
        ("bearing-code", "Подшипник|Класс точности", "NU210|6", "NU210 P6"),
        ("spline", "z|d|D|Соединение", "8|32|38|подвижное", SPLINE),
        ("chain", "А1 (ув.)|А3 (ум.)|А2 (ум.)|АΔ, мм", "100|59|40|1 +0,6/0", CHAIN),
        ("chain", "Увеличивающие звенья|Уменьшающие звенья|А0", "100|40; 59|1 +0,6/0", CHAIN),
        (
            "chain",
            "А1 ув|А2 ув|А3 ум|А4 ум|А0|Корректирующее звено",
            "100|-|40|59|1 +0,6/0|А3",
            CHAIN | {"corrective": "2"},
        ),
        (
            "fit-choice",
            "D|Зазор, мм наиб.|Зазор мин., мкм",
            "40|0.075|25",
            {"size": "40", "Smax": "75", "Smin": "25"},
        ),
    ],
)
def test_columns_are_put_together(task, header, cells, same):
    found, reading = read(task, row(header, cells))
    inputs = same if isinstance(same, dict) else {get_task(task).inputs[0].name: same}
    assert (reading.faults, reading.warnings) == ([], [])
    assert found == {1: stated(task, inputs)}


@pytest.mark.parametrize(
    ("task", "header", "cells", "blamed"),
    [
        ("fit", "Диаметр|Посадка", "12.05.2026|H7/g6", "«Диаметр»: "),
        ("fit", "Диаметр|Посадка", "|H7/g6\n2|20|H7/g6", "«Диаметр»: нет значения"),
        ("fit", "Диаметр|Посадка", "25|20 H7/g6", "«Диаметр»: «25» расходится"),
        ("thread", "Резьба|Шаг", "М12×1|1,25", "«Шаг»: «1,25» расходится"),
        ("thread", "Резьба|Болт", "М12-6g|8g", "«Резьба», «Болт»: «8g» расходится"),
        ("thread", "Резьба|Направление", "М12|вверх", "«Направление»: «вверх»"),
        ("bearing-code", "Подшипник|Класс точности", "6-208|5", "«Класс точности»: «5» расходится"),
        ("bearing-code", "Подшипник|Класс точности", "6308 P5|0", "«Класс точности»: «0» расходится"),
        *(
            (
                "bearing",
                "Подшипник|Fr|Вращается|Характер нагрузки",
                f"208|5000|вал|{duty}",
                "«Характер нагрузки»: по",
            )
            for duty in ("без сильных ударов", "неспокойная", "не очень тяжёлая", "ударов нет", "unsteady")
        ),
        (
            "chain",
            "А1 ув|А2 ув|А3 ум|А4 ум|А0|Корректирующее звено",
            "100|-|40|59|1 +0,6/0|А2",
            "«Корректирующее звено»: звена «А2» в этой строке нет",
        ),
        ("spline", "z×d×D|Соединение", "8×33×38|подвижное", "«z×d×D»: соединения «8×33×38» нет"),
        ("chain", "А1 (ув.)|А2 (ум.)", "-100 h11|40 h11", "«А1 (ув.)»: "),
        ("press-fit", "d|d2|l|T", "50|90|60|200", "нужен столбец «Материал вала» или"),
    ],
)
def test_a_fault_names_its_own_column(task, header, cells, blamed):
    (fault,) = read(task, row(header, cells))[1].faults
    assert say(fault.cause).startswith(blamed)


def test_deviations_written_small_do_not_run_into_the_size():
    document = docx.Document(io.BytesIO(word("Вариант|Отверстие|Вал\n1|20|20")))
    for cell, upper, lower in zip(
        document.tables[0].rows[1].cells[1:], ("+0,021", "0"), ("0", "-0,013"), strict=True
    ):
        cell.paragraphs[0].add_run(upper).font.superscript = True
        cell.paragraphs[0].add_run(lower).font.subscript = True
    document.save(saved := io.BytesIO())
    page = "<html><table><tr><td>Вариант<td>Отверстие<td>Вал<tr><td>1<td>20<sup>+0,021</sup><sub>0</sub>"
    page += "<td>20<sup>0</sup><sub>-0,013</sub></table></html>"
    for content in (saved.getvalue(), page.encode()):
        assert read("fit", content)[0] == {1: stated("fit", {"fit": "20 ES=21 EI=0 es=0 ei=-13"})}


def test_a_ciphers_grid():
    cells = "\n|0|1\n0|20 H7/g6|45 H8/f7\n2|63 H7/k6|80 H7/s6"
    fit = stated("fit", {"fit": "63 H7/k6"})
    assert read("fit", xlsx("Предпоследняя цифра|Последняя цифра|<" + cells))[0][20] == fit
    assert read("fit", xlsx("Последняя цифра|Предпоследняя цифра|<" + cells))[0][2] == fit
    with pytest.raises(Question):
        read("fit", xlsx("Предпоследняя / последняя цифра" + cells[1:]))


def test_what_was_not_used_is_warned_of():
    table = "Вариант|ФИО|d|d2|l|T|Материал вала|Материал втулки|Ra вала|Сборка\n"
    table += "1|Ким|50|90|60|200|45|45|0.8|нагрев"
    found, reading = read("press-fit", word("Для всех вариантов f = 0,08.", table))
    sentence, columns, ra = map(say, reading.warnings)
    assert list(found) == [1]
    assert "f = 0,08" in sentence
    assert columns.startswith("Столбцы «Ra вала», «Сборка».")
    assert "нужно Rz" in ra


def test_ra_is_not_offered_for_a_missing_input():
    assert read("press-fit", row("d|l|T|Ra вала, мкм", "50|60|200|0.8"))[1].settled == []


def test_the_account_has_the_unit_that_was_chosen():
    content = xlsx("Нагрузка в кН\nВариант|Подшипник|Fr|Вращается|Перегрузка\n1|208|5.5|вал|150")
    assert "«Fr» → Радиальная нагрузка, кН" in map(
        say, read("bearing", content, **{"unit-load": 0})[1].columns
    )


@pytest.mark.parametrize("size", ["Диаметр, мм", "d, мм", "Номинальный размер"])
def test_a_transition_fits_checks_have_columns_and_take_none_of_the_fits(size):
    odds = {"fit": "40 H7/m6"}
    found, _ = read("transition", row(f"{size}|Отверстие|Вал", "40|H7|m6"))
    assert found == {1: stated("transition", odds)}
    header = f"{size}|Посадка|Радиальное биение Fr, мм|Кт|Длина ступицы, мм|d2, мм|f|Rz вала|Rz отверстия"
    found, reading = read("transition", row(header, "40|H7/m6|0,04|3|50|80|0,1|1,6|3,2"))
    checks = {
        "runout": "40",
        "reserve": "3",
        "l": "50",
        "d2": "80",
        "friction": "0.1",
        "rz1": "1.6",
        "rz2": "3.2",
    }
    assert (found, reading.warnings) == ({1: stated("transition", odds | checks)}, [])
