"""Run by `scripts/benchmark`. Exits with 1 if a target is missed."""

from __future__ import annotations

import sys
import tempfile
import time
import tracemalloc
from typing import Any, Callable, Iterator, Tuple

import baselines
import benchmark_chain
import FreeCAD

import SprocketWorkbench as sw
from SprocketWorkbench.features.sprocket import design_of

Row = Tuple[str, str, bool]

HUB: dict[str, Any] = {"BoreDiameter": 30, "Keyway": True, "HubDiameter": "auto"}
PR = "ПР-25,4-60"


def timed(work: Callable[[], Any]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def recompute(chain: str, teeth: int) -> tuple[float, Any]:
    """The least time of a recompute after the tooth count changes. Nothing is kept from one count to another."""
    doc = FreeCAD.newDocument()
    obj = sw.make_sprocket(chain, teeth + 2, doc=doc, **HUB)
    times = []
    for _ in range(11):
        obj.Teeth = teeth + 2
        doc.recompute()
        obj.Teeth = teeth
        times.append(timed(doc.recompute))
    return min(times), obj


def against(title: str, ours: float, build: Callable[[], Any], target: float = 1) -> Row:
    shapes = []
    usual = min(timed(lambda: shapes.append(build())) for _ in range(2))
    if not shapes[0].Solids:
        raise RuntimeError(f"the baseline of {title} made no solid")
    return title, f"{usual / ours:.0f} times faster ({ours * 1e3:.0f} ms against {usual:.1f} s)", usual / ours >= target


def families() -> Iterator[Row]:
    per_face = {}
    for teeth in (19, 60):
        ours, obj = recompute(PR, teeth)
        wheel = design_of(obj).wheel
        per_face[teeth] = ours / len(obj.Shape.Faces)
        yield against(f"Roller, z = {teeth}", ours, lambda: baselines.intersected(wheel, baselines.freecad_outline(25.4, teeth, 15.88)), 15)  # noqa: B023
    for title, chain, teeth in (("Plate", "М112-2-100", 29), ("Silent I", "ПЗ-1-19,05-74-45", 19), ("Silent II", "ПЗ-2-25,4-101-57", 24)):
        ours, obj = recompute(chain, teeth)
        wheel, faces = design_of(obj).wheel, len(obj.Shape.Faces)
        yield against(f"{title}, z = {teeth}", ours, lambda: baselines.intersected(wheel))  # noqa: B023
        # Part of the cost does not grow with the teeth, so compare with a roller wheel of as many faces.
        roller, peer = recompute(PR, round((faces - 8) / 12))
        ratio = ours / faces / (roller / len(peer.Shape.Faces))
        yield f"{title}, cost of a face", f"{ratio:.2f} of a roller wheel's", ratio <= 1
    ours, obj = recompute("Mining 18x64", 9)
    yield against("Round-link 18x64, z = 9", ours, lambda: baselines.pockets_cut(design_of(obj).wheel), 4)


def growth() -> Iterator[Row]:
    times, sizes = [], []
    for teeth in (20, 200):
        seconds, obj = recompute(PR, teeth)
        obj.BoreDiameter = 31
        tracemalloc.start()
        obj.Document.recompute()
        sizes.append(tracemalloc.get_traced_memory()[1] + obj.Shape.MemSize)
        tracemalloc.stop()
        times.append(seconds)
    for what, (small, large) in (("time", times), ("memory", sizes)):
        yield f"200 teeth against 20, {what}", f"{large / small:.1f} times", large / small <= 12


class _Rebuilds:
    """Counts the shapes that are replaced, as a document observer sees them."""

    count = 0

    def slotChangedObject(self, obj: Any, name: str) -> None:
        self.count += name == "Shape" and "Restore" not in obj.State


def fifty() -> Iterator[Row]:
    doc = FreeCAD.newDocument()
    making = timed(lambda: [sw.make_sprocket(PR, 15 + k, doc=doc, **HUB) for k in range(50)])
    rebuilds = _Rebuilds()
    with tempfile.TemporaryDirectory() as folder:
        doc.saveAs(f"{folder}/fifty.FCStd")
        FreeCAD.closeDocument(doc.Name)
        FreeCAD.addDocumentObserver(rebuilds)
        opening = timed(lambda: FreeCAD.openDocument(f"{folder}/fifty.FCStd").recompute())
    yield "Opening 50 sprockets", f"{rebuilds.count} rebuilt, in {opening / making:.2f} of the time to make them", rebuilds.count == 0
    FreeCAD.ActiveDocument.Objects[25].Teeth = 41
    editing = timed(FreeCAD.ActiveDocument.recompute)
    FreeCAD.removeDocumentObserver(rebuilds)
    yield "Editing one of them", f"{rebuilds.count} rebuilt, in {editing / making:.3f} of that time", rebuilds.count == 1


def main() -> int:
    print("FreeCAD", ".".join(FreeCAD.Version()[:3]))
    missed = 0
    for part in (families, growth, fifty, benchmark_chain.run):
        for what, figure, met in part():
            print(f"{what:<48}{figure}{'' if met else '   MISSED'}", flush=True)
            missed += not met
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
