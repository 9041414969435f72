import warnings
from collections.abc import Iterable, Mapping


class ScenarioError(ValueError):
    """A refusal: `place` is a path into the scenario, `cause` says what is wrong, and `cure` what to do."""

    __module__ = "huygens"

    def __init__(self, place: str, cause: str, cure: str) -> None:
        super().__init__(place, cause, cure)
        self.place, self.cause, self.cure = place, cause, cure

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}. {self.cure}."


class ResultWarning(UserWarning):
    """A reason to doubt a result."""

    __module__ = "huygens"


def warn(found: Iterable[Mapping[str, str]]) -> None:
    """Warns once of each, at the line that called the package."""
    for message in dict.fromkeys(each["message"] for each in found):
        warnings.warn(message, ResultWarning, stacklevel=3)
