"""In a run with a log, what is to blame for a crash or a failure: a design, or an outage.

Crashes have one rule: a design is blamed when two calls have died while it alone was being
evaluated. One death may be a power cut or the end of a job's time. A death in company may be
another design's doing, and only makes the designs suspects, which then run alone.
"""

from collections import Counter, deque

from maoea.formats.evaluation_log import Crash
from maoea.running.evaluator import WINDOW

# The cause of a blamed design's failure begins with this. Stored logs are read by it, so keep it.
BLAME = "the process crashed or was killed twice"


class Crashes:
    """The crashes of earlier calls, by the numbers of the evaluations that were under way."""

    def __init__(self, crashes: list[Crash]) -> None:
        alone = [crash for crash in crashes if len(crash.running) == 1]
        self._times_alone = Counter(crash.running[0] for crash in alone)
        self._unreported = {crash.running[0] for crash in alone if not crash.reported}
        # After what may be one power cut, a pool works on at full speed.
        times = Counter(number for crash in crashes for number in crash.running)
        self._suspects = {number for number in times if times[number] > 1}
        self._suspects.update(self._times_alone)
        self._suspects.update(*(crash.running for crash in crashes if crash.broke_pool))

    def suspects_among(self, numbers: list[int]) -> list[int]:
        """The evaluations to run alone, in this order, before any other.

        One that has crashed alone comes first. So it is blamed only if a call dies in its first
        new evaluation, and not because two jobs happened to run out of time at the same design.
        """
        suspects = sorted(self._suspects.intersection(numbers))
        return sorted(suspects, key=lambda number: -self._times_alone[number])

    def is_to_blame(self, number: int) -> bool:
        """Whether two calls have died while this evaluation ran alone."""
        return self._times_alone[number] > 1

    def was_reported(self, number: int) -> bool:
        """Whether an error has named the design since its last crash."""
        return number not in self._unreported


class OutageWatch:
    """The latest evaluations, as they might have turned out without a log.

    The log answers a repeated design even in an outage, and so can hide one. Such an answer is
    therefore doubted if a design failed in the last batch for which the function was called. A
    batch is the designs that the algorithm asks for at once.
    """

    def __init__(self) -> None:
        self.doubtful: deque[bool] = deque(maxlen=WINDOW)  # whether each failed or is doubted
        self.go_back_to = 1  # an outage that stops the run now began at this number or later
        self._batch_starts: deque[int] = deque(maxlen=WINDOW)  # for each, its batch's first number
        self._has_doubts = False

    def add_batch(self, first_number: int, failed: list[bool], repeated: set[int]) -> None:
        """Take note of a batch. `failed` flags its rows, and those in `repeated` are not new."""
        # The run did not stop after the last batch, so the window reaches back to a success before
        # the outage. In a pool, a slow design that it overtook may have failed: hence its batch.
        self.go_back_to = self._batch_starts[0] if self._batch_starts else first_number
        self._batch_starts.extend([first_number] * len(failed))
        if any(failed) or len(repeated) < len(failed):
            self._has_doubts = any(failed)
        self.doubtful.extend(
            has_failed or (self._has_doubts and row in repeated)
            for row, has_failed in enumerate(failed)
        )

    def clear_doubts(self) -> None:
        """The function has just been seen to work, so the failures so far were no outage."""
        self.doubtful.extend([False] * WINDOW)
        self._has_doubts = False
