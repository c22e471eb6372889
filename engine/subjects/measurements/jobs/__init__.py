"""Questions about a series of readings, the writing of a result, and an instrument's class."""

from engine.subjects.measurements.jobs.errors import against_a_standard, compared, other_form, scale_interval
from engine.subjects.measurements.jobs.instruments import instrument, verification
from engine.subjects.measurements.jobs.intervals import interval
from engine.subjects.measurements.jobs.results import rounding
from engine.subjects.measurements.jobs.series import critical_value, readings, systematic

JOBS = (
    readings,
    systematic,
    interval,
    critical_value,
    rounding,
    verification,
    instrument,
    against_a_standard,
    compared,
    other_form,
    scale_interval,
)
