from engine.model.theory import Topic

TOPICS = (
    Topic(
        "press-fit",
        "fits",
        order=160,
        questions=6,
        related=("press-limits", "assembly"),
        steps=("press-C1", "press-C2", "press-p-max"),
    ),
    Topic(
        "press-limits",
        "fits",
        order=165,
        questions=5,
        related=("press-fit", "assembly"),
        steps=("press-N-allowed",),
    ),
    Topic("assembly", "fits", order=170, questions=5),
)
