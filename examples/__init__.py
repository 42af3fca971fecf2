"""The examples, which the workbench offers."""
