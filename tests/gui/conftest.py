"""These tests run inside FreeCAD's window: see tests/support/window.py."""

import sys
import traceback

import FreeCAD
import FreeCADGui
import pytest

from SprocketWorkbench.gui.qt import QtWidgets

from support.driving import settle


@pytest.fixture(autouse=True)
def workbench(doc, monkeypatch):
    """The workbench is active over a new document, no panel or box outlives the test, and no Qt slot raises."""
    assert FreeCAD.GuiUp, "run these with scripts/test VERSION gui"
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: raised.append("".join(traceback.format_exception(*error))))
    FreeCADGui.activateWorkbench("SprocketWorkbench")
    settle()
    yield
    for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox):
        box.close()
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    settle()
    assert not raised, raised[0]
