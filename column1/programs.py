"""The table of programs. Each is imported only when it is asked for."""

from importlib import import_module

from column1.errors import UsageError
from column1.job import Program

PROGRAMS = {
    "column1": "column1.port.added.program:COLUMN1",
    "rccolumn": "column1.companions.rccolumn:RCCOLUMN",
    "ibm1620": "column1.companions.ibm1620:ANALYSIS",
    "ibm1620-list": "column1.companions.ibm1620:LISTING",
    "biaxial": "column1.companions.biaxial:BIAXIAL",
    "uniax1": "column1.companions.lsection:UNIAX1",
    "uniax2": "column1.companions.lsection:UNIAX2",
    "biax1": "column1.companions.lsection:BIAX1",
    "biax2": "column1.companions.lsection:BIAX2",
}


def load(name: str) -> Program:
    if name not in PROGRAMS:
        raise UsageError(f"there is no program {name!r}; choose from {', '.join(PROGRAMS)}")
    module, _, attribute = PROGRAMS[name].partition(":")
    program: Program = getattr(import_module(module), attribute)
    return program
