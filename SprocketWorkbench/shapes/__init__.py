"""Outlines and sections in, Part shapes out. Nothing here knows a standard."""
