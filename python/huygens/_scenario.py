"""Scenarios, in each form that a function takes."""

import json
import os
from collections.abc import Mapping
from typing import Any

from . import _native
from ._errors import ScenarioError

Scenario = Mapping[str, Any] | str | os.PathLike[str]
"""A scenario's keys, its JSON text, the path of its file, or a shared link."""

Parameters = Mapping[str, float | str] | None


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"A scenario holds real numbers, texts, lists and dicts, but no {type(value).__name__}.")


def text_of(scenario: Scenario, parameters: Parameters = None) -> str:
    settings = [(name, str(value)) for name, value in (parameters or {}).items()]
    if isinstance(scenario, Mapping):
        return _native.read(json.dumps(scenario, default=_plain), settings)
    if isinstance(scenario, str) and scenario.lstrip().startswith("{"):
        return _native.read(scenario, settings)
    return _native.open(os.fspath(scenario), settings)


def load(scenario: Scenario, parameters: Parameters = None) -> dict[str, Any]:
    """A scenario as a new dict, with other values for some of its parameters."""
    return dict(json.loads(text_of(scenario, parameters)))


def examples() -> list[str]:
    """The names of the gallery's scenes."""
    return [name for name, _ in _native.examples()]


def example(name: str) -> dict[str, Any]:
    """A scene of the gallery."""
    text = dict(_native.examples()).get(name)
    if text is None:
        raise ScenarioError(name, "the gallery has no such scene", "Choose one of huygens.examples()")
    return load(text)


def link(scenario: Scenario, site: str = "") -> str:
    """The link that opens a scenario at the address `site`."""
    return f"{site}#{_native.fragment(text_of(scenario))}"
