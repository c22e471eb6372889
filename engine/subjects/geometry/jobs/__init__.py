from engine.subjects.geometry.jobs import general, graded

JOBS = (
    graded.graded,
    graded.measured_form,
    graded.runout,
    graded.indicated,
    graded.dependent,
    general.by_class,
    general.by_grade,
)
