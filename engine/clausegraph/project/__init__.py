"""From a project file to the inputs of an evaluation."""
