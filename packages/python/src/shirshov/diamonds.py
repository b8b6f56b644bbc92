"""The whole diamond of an ambiguity, whether it resolves or not."""

from typing import Unpack

from . import verbs
from .options import FilePath, TheoryOptions
from .theory import Theory
from .values import Ambiguity


def diamond(
    theory: Theory | FilePath, index: int = 0, *, max_size: int | None = None, **options: Unpack[TheoryOptions]
) -> Ambiguity:
    """The entry `index` of `ambiguities`, with the `normal_forms` of its two sides and their `remainder`.

    A notebook draws it. It illustrates one ambiguity; only `check` says whether the relations are a basis.
    """
    found = verbs.ambiguities(theory, max_size=max_size, **options).ambiguities
    if not -len(found) <= index < len(found):
        raise IndexError(f"there is no ambiguity with the index {index}; the theory has {len(found)}")
    ambiguity = found[index]
    options["quiet"] = True
    first, second = (verbs.reduce(theory, side.result, **options).result for side in ambiguity.placements)
    remainder = verbs.reduce(theory, f"({second}) - ({first})", **options).result
    return Ambiguity(ambiguity, normalForms=[first, second], remainder=remainder)
