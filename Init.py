"""FreeCAD runs this at start. The workbench has nothing to register without the window."""
