from engine.subjects.threads.jobs.sizes import thread

JOBS = (thread,)
