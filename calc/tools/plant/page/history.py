"""Undo and redo. A job's name, spares rule and terms are typed in boxes that undo by themselves."""

from typing import NamedTuple

from calc.tools.plant.jobs.job import Job

_MOST_STEPS = 100


class History(NamedTuple):
    # The nearest is last in both.
    past: tuple[Job, ...] = ()
    future: tuple[Job, ...] = ()

    def after(self, old: Job, new: Job) -> "History":
        if _with_boxes_of(old, new) == new:
            return self
        return History((*self.past, old)[-_MOST_STEPS:])

    def undone(self, job: Job) -> tuple[Job, "History"]:
        if not self.past:
            return job, self
        return _with_boxes_of(self.past[-1], job), History(self.past[:-1], (*self.future, job))

    def redone(self, job: Job) -> tuple[Job, "History"]:
        earlier, (future, past) = History(self.future, self.past).undone(job)
        return earlier, History(past, future)


def _with_boxes_of(job: Job, other: Job) -> Job:
    return job._replace(name=other.name, spares=other.spares, terms=other.terms)
