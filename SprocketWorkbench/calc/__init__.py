"""Chains, standards and drives as plain Python: no FreeCAD, no Qt, no third-party module."""
