"""Write faces as one solid in Open CASCADE's BREP text, the format of the shapes in a FreeCAD file.

Going through the text needs no boolean and no sewing, and fixes the order of faces and edges, which
is what FreeCAD names them by. Each curve and surface is written once, and a tooth refers to it
through a rotation.
"""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from .curves import Curve
from .pcurves import trace_face
from .splines import numbers
from .surfaces import Plane
from .topology import Face, back

_FINEST = 1e-7
_WIDEST_GAP = 1e-2


def solid_text(faces: Sequence[tuple[Face, int]], teeth: int, phase: float) -> str:
    """Write the solid that `faces` close, each turned by its number of teeth and then by `phase` radians."""
    writer = _Writer(teeth, phase)
    for face, turn in faces:
        writer.add(face, turn)
    return writer.text()


class _Table:
    """One of the file's numbered lists of geometry."""

    def __init__(self) -> None:
        self.rows: dict[str, int] = {}

    def number(self, text: str) -> int:
        return self.rows.setdefault(text, len(self.rows) + 1)

    def text(self, title: str) -> str:
        return "\n".join([f"{title} {len(self.rows)}", *self.rows])


class _Pattern:
    """What all the turned copies of a face have in common."""

    def __init__(self, face: Face, writer: _Writer) -> None:
        self.surface = writer.surface_number(face)
        self.outward = True
        self.traces: list[tuple[int, int, str]] = []
        if not isinstance(face.surface, Plane):
            self._trace(face, writer)
        loops = face.loops if self.outward else [back(loop[1:] + loop[:1]) for loop in face.loops]
        self.loops = [[(writer.first_edge(curve), turn, forward) for curve, turn, forward in loop] for loop in loops]

    def _trace(self, face: Face, writer: _Writer) -> None:
        traced, self.outward = trace_face(face, writer.teeth)
        sides: dict[tuple[Curve, int], list[int]] = {}
        for (curve, turn, forward), (trace, shift) in zip(face.loops[0], traced):
            writer.errors[curve] = max(writer.errors.get(curve, 0.0), trace.error)
            found = sides.setdefault((curve, turn), [])
            found.insert(0 if forward == self.outward else len(found), writer.pcurves.number(trace.text(shift)))
        for (curve, turn), found in sides.items():
            head = f"2 {found[0]}" if len(found) == 1 else f"3 {found[0]} {found[1]}CN"  # a seam has two
            self.traces.append((writer.first_edge(curve), turn, f"{head} {self.surface} %d {curve.first!r} {curve.last!r}\n"))


class _Writer:
    def __init__(self, teeth: int, phase: float) -> None:
        self.teeth = teeth
        self.pcurves = _Table()
        self.errors: dict[Curve, float] = {}
        self._angles = phase + np.arange(teeth) * math.tau / teeth
        # Location 0 is the identity.
        self._locations = [k + 1 if k or phase else 0 for k in range(teeth)]
        self._curves: dict[Curve, int] = {}
        self._surfaces: list[str] = []
        self._patterns: dict[Face, _Pattern] = {}
        self._faces: list[tuple[_Pattern, int, list[list[int]]]] = []
        self._traces: dict[int, str] = {}
        self._next: dict[int, int] = {}

    def first_edge(self, curve: Curve) -> int:
        """Edges are numbered by curve, then by turn. The ends of edge n are numbered 2n and 2n + 1."""
        return self._curves.setdefault(curve, len(self._curves)) * self.teeth

    def surface_number(self, face: Face) -> int:
        self._surfaces.append(face.surface.text)
        return len(self._surfaces)

    def add(self, face: Face, turn: int) -> None:
        pattern = self._patterns.get(face) or self._patterns.setdefault(face, _Pattern(face, self))
        teeth, traces, location = self.teeth, self._traces, self._locations[turn]
        for edge, offset, text in pattern.traces:
            edge += (turn + offset) % teeth
            traces[edge] = traces.get(edge, "") + text % location
        # A loop is kept as the end at which each of its edges is entered.
        loops = [[2 * (edge + (turn + k) % teeth) + (not forward) for edge, k, forward in loop] for loop in pattern.loops]
        self._faces.append((pattern, location, loops))
        for loop in loops:
            ordered = loop if pattern.outward else [end ^ 1 for end in reversed(loop)]
            for before, after in zip(ordered, ordered[1:] + ordered[:1]):
                self._next[before ^ 1] = after

    def text(self) -> str:
        vertex_of, shapes = self._vertices()
        edges = sorted({end >> 1 for end in vertex_of})
        total = len(shapes) + len(edges) + sum(len(loops) + 1 for _, _, loops in self._faces) + 2

        # A shape is referred to by its distance from the end of the list.
        heads = [(f"Ed\n{self._tolerance(c)!r} 1 1 0\n1 {n + 1} ", f" {c.first!r} {c.last!r}\n") for c, n in self._curves.items()]
        number_of = {}
        for edge in edges:
            (before, after), location = heads[edge // self.teeth], self._locations[edge % self.teeth]
            number_of[edge] = total - len(shapes)
            ends = f"+{total - vertex_of[2 * edge]} 0 -{total - vertex_of[2 * edge + 1]} 0"
            shapes.append(f"{before}{location}{after}{self._traces.get(edge, '')}0\n\n0101000\n{ends} *")
        shell = []
        for pattern, location, loops in self._faces:
            wires = " ".join(f"+{total - len(shapes) - i} 0" for i in range(len(loops)))
            for loop in loops:
                shapes.append("Wi\n\n0101100\n" + " ".join([f"{'+-'[end & 1]}{number_of[end >> 1]} 0" for end in loop]) + " *")
            shell.append(f"{'-+'[pattern.outward]}{total - len(shapes)} 0")
            shapes.append(f"Fa\n0 {_FINEST} {pattern.surface} {location}\n\n0101000\n{wires} *")
        shapes += [f"Sh\n\n0101100\n{' '.join(shell)} *", "So\n\n1100000\n+2 0 *"]

        turns = [f"1\n{numbers([c, -s, 0, 0, s, c, 0, 0, 0, 0, 1, 0])}" for c, s in zip(np.cos(self._angles), np.sin(self._angles))]
        return "\n".join(
            [
                "\nCASCADE Topology V1, (c) Matra-Datavision",
                f"Locations {len(turns)}", *turns,
                self.pcurves.text("Curve2ds"),
                f"Curves {len(self._curves)}", *(curve.text for curve in self._curves),
                "Polygon3D 0\nPolygonOnTriangulations 0",
                f"Surfaces {len(self._surfaces)}", *self._surfaces,
                "Triangulations 0\n",
                f"TShapes {total}", *shapes,
                "\n+1 0\n",
            ]
        )  # fmt: skip

    def _tolerance(self, curve: Curve) -> float:
        return _FINEST + 4 * (curve.error + self.errors.get(curve, 0.0))

    def _vertices(self) -> tuple[dict[int, int], list[str]]:
        """Gather the ends of edges into vertices, by walking round each from face to face."""
        ends = np.array([curve.ends for curve in self._curves])
        flat = (ends[:, None, :, 0] + 1j * ends[:, None, :, 1]) * np.exp(1j * self._angles)[None, :, None]
        points = np.stack([flat.real, flat.imag, np.broadcast_to(ends[:, None, :, 2], flat.shape)], -1).reshape(-1, 3)
        vertex_of: dict[int, int] = {}
        firsts = []
        for end in self._next:
            if end not in vertex_of:
                firsts.append(end)
                while end not in vertex_of:
                    vertex_of[end] = len(firsts) - 1
                    end = self._next[end]
        members, owners = np.array(list(vertex_of)), np.array(list(vertex_of.values()))
        gaps = np.linalg.norm(points[members] - points[firsts][owners], axis=1)
        if gaps.max() > _WIDEST_GAP:
            raise ArithmeticError(f"the faces miss each other by {gaps.max():.3g} mm")
        tolerances = np.zeros(len(firsts))
        of_edges = np.array([self._tolerance(curve) for curve in self._curves])[members // (2 * self.teeth)]
        np.maximum.at(tolerances, owners, 1.001 * of_edges + gaps)
        rows = zip(tolerances.tolist(), points[firsts].tolist())
        return vertex_of, [f"Ve\n{tolerance:.4e}\n{x:.15g} {y:.15g} {z:.15g}\n0 0\n\n0101101\n*" for tolerance, (x, y, z) in rows]
