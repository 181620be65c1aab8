"""A wheel as a Part shape, with its faces in an order that edits do not disturb.

FreeCAD numbers faces as the shell lists them, and edges as it first meets them on those faces. So the
faces whose edges must keep their numbers come before any face that touches a tooth:

    bore, hub surfaces, hub ends, keyway (3), the rim's two sides, bolt holes, the rest

Without a keyway, three other faces hold its places, so that adding one renames nothing after it.
"""

from __future__ import annotations

import math

import Part

from ..calc.geometry import Line
from ..calc.wheel import Wheel
from .brep import solid_text
from .core import make_core
from .outline import make_outline
from .pockets import make_pockets
from .teeth import make_teeth


def make_shape(wheel: Wheel) -> Part.Shape:
    """The solid, or the face of a flat wheel."""
    return make_outline(wheel) if wheel.flat else make_solid(wheel)


def make_solid(wheel: Wheel) -> Part.Shape:
    section, teeth = wheel.section, wheel.profile.teeth
    tips = [
        i
        for i, segment in enumerate(section.path)
        if isinstance(segment, Line) and min(segment.start.real, segment.end.real) > wheel.profile.tip_radius - 1e-9
    ]
    ribs = make_pockets(wheel, tips) if wheel.pocket else [make_teeth(wheel, tip) for tip in tips]
    core = make_core(wheel, ribs)
    hub, sides = ([core.turned.pop(i) for i in indices] for indices in (section.hub, section.sides))
    rest = [(face, k) for k in range(teeth) for rib in ribs for face in rib.repeated]
    keyway = [(face, 0) for face in core.bore[1:]] or [rest.pop() for _ in range(3)]
    faces = [
        *((face, 0) for face in core.bore[:1] + hub),
        *keyway,
        *((face, 0) for face in (*sides, *core.holes, *core.turned.values())),
        *rest,
    ]
    shape = Part.Shape()
    shape.importBrepFromString(solid_text(faces, teeth, math.radians(wheel.phase)), False)
    return shape


def lasting_faces(wheel: Wheel) -> tuple[range, range]:
    """The indices of the faces that keep their numbers: bore, hub and keyway; then sides and bolt holes."""
    keyway = bool(wheel.bore) + len(wheel.section.hub)
    keyed = wheel.bore and wheel.bore.key_width
    return range(keyway + (3 if keyed else 0)), range(keyway + 3, keyway + 5 + len(wheel.holes))
