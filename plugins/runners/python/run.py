"""Runs a Python file as a Fillscope plugin. docs/programs.md describes the protocol."""

from fillscope_runner.session import serve

if __name__ == "__main__":
    serve()
