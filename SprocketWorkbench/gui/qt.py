"""Qt, through FreeCAD's shim. Write enums in full (``Qt.AlignmentFlag.AlignLeft``): PySide6 needs it."""

from typing import Any

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

Qt = QtCore.Qt


def ok_and_cancel() -> int:
    """A task panel's standard buttons, as the plain number that FreeCAD wants."""
    buttons = QtWidgets.QDialogButtonBox.StandardButton
    both: Any = buttons.Ok | buttons.Cancel
    return int(getattr(both, "value", both))


__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "ok_and_cancel"]
