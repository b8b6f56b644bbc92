"""The whole diamond of an ambiguity, whether it resolves or not."""

from typing import Unpack

from . import verbs
from .errors import InputError
from .options import FilePath, TheoryOptions
from .theory import Theory
from .values import Ambiguity


def diamond(
    theory: Theory | FilePath, index: int = 0, *, max_size: int | None = None, **options: Unpack[TheoryOptions]
) -> Ambiguity:
    """The entry `index` of `ambiguities`, with the `normal_forms` of its two sides and their `remainder`.

    A notebook draws it. It illustrates one ambiguity; only `check` says whether the relations are a basis.
    If its variables have sorts or conditions, the entry may come as it is, and its picture stops at the two rewrites.
    """
    found = verbs.ambiguities(theory, max_size=max_size, **options).ambiguities
    if not -len(found) <= index < len(found):
        raise IndexError(f"there is no ambiguity with the index {index}; the theory has {len(found)}")
    ambiguity = found[index]
    options["quiet"] = True
    is_restricted = "where" in ambiguity or "letters" in ambiguity
    try:
        first, second = (verbs.reduce(theory, side.result, **options).result for side in ambiguity.placements)
        remainder = verbs.reduce(theory, f"({second}) - ({first})", **options).result
    except InputError:
        # `reduce` does not know every letter that stands for a word of some sort.
        return ambiguity
    # Nor is it told what is assumed of the letters, so what it leaves may be no true remainder.
    if is_restricted and remainder != "0":
        return ambiguity
    return Ambiguity(ambiguity, normalForms=[first, second], remainder=remainder)
