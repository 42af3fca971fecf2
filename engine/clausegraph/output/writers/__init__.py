"""One module for each format. Each draws a document, and decides nothing of what it says."""
