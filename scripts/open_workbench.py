"""Run by FreeCAD for `scripts/run`: switch to the workbench once the window is up."""

import FreeCADGui
from PySide import QtCore

QtCore.QTimer.singleShot(0, lambda: FreeCADGui.activateWorkbench("SprocketWorkbench"))
