import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from bot.cli import main

ROOT = Path(__file__).parents[3]
LINE = '{"task": "fit", "inputs": {"fit": "Ø20 H7/e8"}}\n'


def batch(content, monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(content))))
    assert main(["solve", "--batch", "--lang", "en"]) == 0
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


def test_a_worked_solution_in_either_language(capsys):
    assert main(["solve", "fit", "fit=60 H9/e8"]) == 0
    assert "59,894\u00a0мм" in capsys.readouterr().out
    assert main(["solve", "--lang", "en", "fit", "fit=60", "H9/e8"]) == 0
    assert "59.894\u00a0mm" in capsys.readouterr().out


def test_json_has_plain_numbers(capsys):
    assert main(["solve", "fit", "--json", "fit=20 H7/e8"]) == 0
    out = capsys.readouterr().out
    assert '"ES": 21,' in out
    assert '"Dmax": 20.021,' in out
    assert json.loads(out)["values"]["kind"] == "clearance"


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")])
def test_the_figure_is_saved(tmp_path, name, start):
    assert main(["solve", "fit", "fit=20 H7/e8", "--figure", str(tmp_path / name)]) == 0
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "Name a task"),
        (["fitt"], "no task “fitt”"),
        (["fit"], "fit= is missing"),
        (["fit", "20H7"], "has no name"),
        (["fit", "fits=20H7"], "Unknown name “fits”"),
        (["fit", "fit=20H7", "fit=30H7"], "given twice"),
        (["fit", "fit=20 H7/t6"], "over 24 mm"),
        (["fit", "fit=20 H7", "measured=x"], "measured: I see no number"),
        (["fit", "fit=20 H7/e8", "measured=20"], "measured= is not used"),
        (["fit", "fit=20H7", "--figure", "a.gif"], "must end in"),
        (["fit", "fit=20H7", "--figure", "no/such/folder.png"], "Cannot write"),
        (["fit", "--batch"], "takes no task"),
    ],
)
def test_bad_input_is_one_line_and_exit_2(words, cause, capsys):
    assert main(["solve", "--lang", "en", *words]) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert cause in error


def test_a_bad_flag_is_one_line_and_exit_2(capsys):
    with pytest.raises(SystemExit) as stopped:
        main(["solve", "fit", "--jsn"])
    assert (stopped.value.code, capsys.readouterr().err.count("\n")) == (2, 1)


def test_a_batch_answers_every_line_and_goes_on_after_a_bad_one(monkeypatch, capsys):
    bad = ["{", "[]", '{"task": "x", "inputs": {}}', '{"task": "fit", "inputs": {"fit": NaN}}', "[" * 9999]
    content = (LINE + "\n".join(bad) + "\n\n").encode() + LINE.encode("latin-1") + LINE.encode()
    first, *errors, last = batch(content, monkeypatch, capsys)
    assert first == last
    assert first["values"]["ES"] == 21
    assert [list(error) for error in errors] == [["error"]] * 6


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_a_batch_as_windows_saves_it(encoding, monkeypatch, capsys):
    (result,) = batch(LINE.replace("\n", "\r\n").encode(encoding), monkeypatch, capsys)
    assert result["values"]["ei"] == -73


def test_a_task_is_found_whatever_its_case_and_spaces(monkeypatch, capsys):
    (result,) = batch(LINE.replace('"task": "fit"', '"task": " FIT "').encode(), monkeypatch, capsys)
    assert result["values"]["ES"] == 21


def test_solving_loads_neither_matplotlib_nor_telegram():
    script = (
        "import sys; from bot.cli import main; main(['solve', 'fit', 'fit=20 H7/e8']);"
        "sys.exit(', '.join({'matplotlib', 'numpy', 'telegram', 'pint', 'docx'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (0, b"")


def test_sheets_are_saved_as_dxf(tmp_path):
    path = tmp_path / "sheets.DXF"
    assert main(["solve", "gauges", "fit=45 H7/k6", "--sheets", str(path)]) == 0
    assert "Калибр-скоба" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("command", [["bot"], ["solve", "fit", "fit=45H7", "--sheets", "s.pdf"]])
def test_the_operator_is_told_once_how_to_get_the_font(command, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("engine.drawing.fonts.osifont", lambda: None)
    monkeypatch.setenv("BOT_TOKEN", "1:x")
    monkeypatch.setenv("BOT_API_URL", "http://127.0.0.1:9")
    monkeypatch.setattr("bot.server.run", lambda *_, **__: 0)
    assert main(command) == 0
    assert capsys.readouterr().err.count("apt install fonts-osifont") == 1


def test_a_missing_figure_comes_with_what_is_known_without_it(monkeypatch, capsys):
    line = '{"task": "thread", "inputs": {"thread": "M12-2H5C(2)/3p(2)"}}\n'
    (result,) = batch(line.encode(), monkeypatch, capsys)
    assert "ei_d2" in result["error"]
    assert [result["known"][key] for key in ("pitch", "d2", "D2_min")] == [1.75, 10.863, 10.863]


@pytest.mark.parametrize(("level", "status"), [("0.95", 0), ("7", 2)])
def test_notes_on_a_file_give_way_to_a_refusal(tmp_path, capsys, level, status):
    (file := tmp_path / "r.csv").write_text("10.1\n10.2\n10.3\n10.2\n10.1\n")
    assert (
        main(["solve", "--lang", "en", "measurements", f"readings={file}", "unit=mm", f"P={level}"]) == status
    )
    (line,) = capsys.readouterr().err.splitlines()
    assert ("P: " in line) == bool(status)
