"""Chain sprockets for FreeCAD: the public interface. Lengths are in mm and angles in degrees.

Only the names in ``__all__`` are public. Importing this module loads nothing else, so it costs
FreeCAD's start no time, and the functions that make no object work without FreeCAD.
"""

from __future__ import annotations

import os
from typing import Any, Sequence

from .calc.messages import SprocketError

__all__ = [
    "SprocketError",
    "calculate",
    "centre_distance",
    "chain_length",
    "chains",
    "design_drive",
    "export",
    "load_chains",
    "make_drawing",
    "make_drive",
    "make_sprocket",
    "make_table",
    "repair",
]


def chains(family: str | None = None) -> list[str]:
    """The designations of one family ("roller", "plate", "silent" or "round-link"), or of all."""
    from .calc import catalogue

    return list(dict.fromkeys(chain.designation for chain in catalogue.chains_of(family)))


def load_chains(path: str | os.PathLike[str]) -> list[str]:
    """Add the chains of a CSV table until the program ends, and return their designations.

    Bad rows raise one error that gives their lines; the good rows are added all the same.
    """
    from .calc import catalogue

    return catalogue.load(path)


def calculate(chain: str, teeth: int, *, family: str | None = None, **properties: Any) -> dict[str, Any]:
    """Every input and result of a sprocket, unrounded, by property name.

    >>> round(calculate("ПР-25,4-60", 19)["PitchDiameter"], 2)
    154.32
    """
    from .calc.design import design, make_order

    return design(make_order(chain, teeth, family, properties)).as_mapping()


def make_sprocket(
    chain: str,
    teeth: int,
    *,
    family: str | None = None,
    doc: Any = None,
    body: Any = None,
    container: Any = None,
    on: Sequence[Any] | None = None,
    **properties: Any,
) -> Any:
    """Add a sprocket to `doc`, or to the active document, and return it recomputed.

    With `body` it is an additive feature of that Body; `container` is a Part or Assembly to hold it.
    `on` is a circular edge, ``(shaft, "Edge3")``, that it attaches to and takes its bore from.
    """
    from .calc.design import make_order
    from .features.create import circular_edge, create

    if on is not None:
        properties.setdefault("BoreDiameter", round(2 * circular_edge(on).Radius, 6))
    return create(make_order(chain, teeth, family, properties), doc, body, container, on)


def repair(doc: Any) -> list[Any]:
    """Make objects editable again after a FreeCAD without the addon has saved them; return those revived."""
    from .features.repair import repair

    return repair(doc)
