"""What is raised when a whole file is at fault, rather than one row."""


class ScheduleError(ValueError):
    """The message names the cause, and what to do about it. `flag_advice` says how, on the command line."""

    def __init__(self, message: str, flag_advice: str = "") -> None:
        super().__init__(message)
        self.flag_advice = flag_advice
