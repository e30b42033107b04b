"""The topics of the page of shared methods, read from `shared.toml`."""

import tomllib
from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from bushwright.methods.glossary import Glossary

SHARED = "shared"


class SharedTopic(BaseModel):
    """`shared.toml` says what each attribute is."""

    model_config = ConfigDict(extra="forbid")

    key: str
    title: str
    text: list[str]
    sources: list[str] = []
    modules: list[str] = []
    labels: dict[str, str] = {}
    link: tuple[str, str] | None = None
    symbols: dict[str, tuple[str, str]] = {}
    where: dict[str, dict[str, tuple[str, str]]] = {}
    cases: dict[str, str] = {}

    @property
    def entry(self) -> tuple[str, str]:
        """In the page's contents."""
        return self.key, self.title

    @property
    def glossary(self) -> Glossary:
        return Glossary.of(dict(self))


@cache
def shared_topics() -> list[SharedTopic]:
    topics = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return [SharedTopic(key=key, **each) for key, each in topics.items()]
