"""JSON Schemas of the files that clausegraph reads and writes."""
