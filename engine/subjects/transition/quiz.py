from engine.model.theory import Topic

TOPICS = (
    Topic("transition", "fits", order=180, questions=6, related=("transition-checks",)),
    Topic(
        "transition-checks",
        "fits",
        order=185,
        questions=5,
        related=("transition",),
        steps=("transition-S-allowed", "transition-runout-ok", "transition-force"),
    ),
)
