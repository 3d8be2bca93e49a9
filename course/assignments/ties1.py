"""Assignment 2. The specification is ties1.md, beside this file.

column1 verify --replace ties1=course/assignments/ties1.py
"""

from column1.port.common import splices
from column1.port.common.flags import Pattern
from column1.port.common.run import Run


def ties1(run: Run) -> None:
    run.detail("(6X,'SELECT TIES :'/)")
    if run.steel.pattern is Pattern.CIRCLE:
        return
    if not splices.forbids_laps(run):
        recommend_splices(run)
    # Steps 3 to 5 are yours to write.


def recommend_splices(run: Run) -> None:
    """This is yours to write too."""
