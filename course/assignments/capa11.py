"""Assignment 3. The specification is capa11.md, beside this file.

column1 verify --replace capa11=course/assignments/capa11.py
"""

from column1.port.common.run import Run


def capa11(run: Run) -> None:
    k, x = run.k, run.x
    d = run.concrete.cy - run.steel.inset
    x.balanced_axis = k[0.003] * d / (k[0.003] + run.materials.yield_strain)
    raise NotImplementedError("the search, and the four other results, are yours to write")
