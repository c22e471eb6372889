from engine.subjects.chains.jobs import links, tolerances

JOBS = (
    links.chain,
    tolerances.summed,
    tolerances.shared_out,
    tolerances.unit_of_tolerance,
    tolerances.accuracy,
)
