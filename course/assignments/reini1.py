"""Assignment 1. The specification is reini1.md, beside this file.

column1 verify --replace reini1=course/assignments/reini1.py
"""

from column1.port.common.run import Run


def reini1(run: Run) -> None:
    steel = run.steel
    if not run.tied and run.csa and steel.tie_diameter <= run.rules.least_spiral:
        steel.tie_size, steel.tie_diameter = 6, run.rules.least_spiral
    # That is the first row of the table. The others are yours to write.
