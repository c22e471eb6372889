from engine.subjects.bearings.jobs.codes import bearing

JOBS = (bearing,)
