"""The one table reader: files to sheets, sheets to grids, and cells to numbers."""
