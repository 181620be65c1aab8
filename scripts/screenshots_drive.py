"""Take the pictures of docs/drives.md in FreeCAD's real window: ``python3 scripts/screenshots_drive.py``."""

from __future__ import annotations

import runpy
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs" / "images"


def take() -> None:
    """Runs inside the window."""
    import FreeCAD
    import FreeCADGui

    import SprocketWorkbench as sw
    from SprocketWorkbench.gui.qt import QtWidgets

    driving = runpy.run_path(str(ROOT / "tests" / "support" / "driving.py"))
    window = FreeCADGui.getMainWindow()
    FreeCADGui.activateWorkbench("SprocketWorkbench")
    doc = FreeCAD.newDocument("Conveyor")
    FreeCADGui.runCommand("Sprocket_DesignDrive")
    driving["settle"](0.3)
    docks = [dock for dock in window.findChildren(QtWidgets.QDockWidget) if dock.isAncestorOf(driving["widget"]("DrivePanel"))]
    window.resizeDocks(docks, [400], driving["Qt"].Orientation.Horizontal)
    driving["click"]("Ok")
    FreeCADGui.runCommand("Sprocket_DesignDrive")
    view = FreeCADGui.ActiveDocument.ActiveView
    driving["settle"](0.3)
    view.fitAll()
    driving["screenshot"](IMAGES / "drive-panel.png")
    driving["click"]("Cancel")

    idler = sw.make_sprocket("ПР-25,4-60", 17)
    idler.Label, idler.Placement.Base = "Idler", FreeCAD.Vector(380, -110, 0)
    doc.Chain.Sprockets += [idler]
    doc.Chain.Outside = [idler]
    sw.phase_drive(doc.Chain)
    view.setViewDirection((0.25, 0.35, -1))
    view.fitAll()
    view.zoomIn()
    driving["settle"](0.3)
    view.saveImage(str(IMAGES / "drive-idler.png"), 1100, 560, "White")


if __name__ == "__main__":
    IMAGES.mkdir(parents=True, exist_ok=True)
    run_in_window = runpy.run_path(str(ROOT / "tests" / "support" / "window.py"))["run_in_window"]
    status, output = run_in_window(f"import runpy\nrunpy.run_path({str(Path(__file__).resolve())!r})['take']()\nprint('Done')")
    print(output, end="")
    sys.exit(status)
