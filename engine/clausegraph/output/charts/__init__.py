"""Small SVG charts, the same on a page, in a PDF and in the workbench."""
