import pytest

from bot.reports import note, section
from engine.drawing.canvas import Canvas


@pytest.fixture
def unpainted(monkeypatch):
    """Drawing is most of a note's time, and the figures have tests of their own."""
    monkeypatch.setattr(section, "page_figure", lambda *_: Canvas(40, 4))


@pytest.fixture
def unlisted(monkeypatch):
    monkeypatch.setattr(note, "drawings_for", lambda works, *_: [[]] * len(works))
