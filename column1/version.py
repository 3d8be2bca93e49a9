"""The version, where any layer can import it."""

__version__ = "1.1.0"
