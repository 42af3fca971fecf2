"""The calculation package: one document model, and a writer for each format."""
