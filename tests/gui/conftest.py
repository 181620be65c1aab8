"""These tests run inside FreeCAD's window: see tests/support/window.py."""

import FreeCAD
import FreeCADGui
import pytest

from SprocketWorkbench.gui.qt import QtWidgets

from support.driving import settle


@pytest.fixture(autouse=True)
def workbench(doc):
    """The workbench is active over a new document, and no panel or box outlives the test."""
    assert FreeCAD.GuiUp, "run these with scripts/test VERSION gui"
    FreeCADGui.activateWorkbench("SprocketWorkbench")
    settle()
    yield
    for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox):
        box.close()
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    settle()
