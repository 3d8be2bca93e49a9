"""CAPA21, lines 3379-3449: the capacity about y, with all bars in the x-faces (section 3.7).

It is CAPA11 with CX and CY exchanged, and its function F21, lines 3452-3461, is F11 again.
"""

from column1.port.capa11 import f11, two_faces
from column1.port.common.run import Run, subroutine

f21 = f11


@subroutine
def capa21(run: Run) -> None:
    two_faces(run, run.y, depth=run.concrete.cx, width=run.concrete.cy)
