"""A package, so that no name here hides a module of the student's."""
