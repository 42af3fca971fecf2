"""The browser workbench: a thin, local layer over the Python API."""
