"""COLUMN1's typed results, under the name by which they were released."""

from column1.port.added.results import *  # noqa: F403
