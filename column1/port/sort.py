"""SORT: append the comments to the printout, and cut the printout into headed pages."""

from column1.devices import formats
from column1.port.common.run import Run

_PAGE_LENGTH = 58  # NUMBER
_FIRST_PAGE_USED, _LATER_PAGE_USED = 3, 8  # where LOCA starts
_CONTINUATION = "('1',1X,A60,'PAGE ',I3/1X,60('*')/)"


def append_comments(run: Run) -> None:
    """Move unit 8 to the end of unit 6."""
    run.enter("SORT")
    records = [record for spec, values in run.comments for record in formats.write(spec, *values)]
    run.comments.clear()
    run.unsorted += records
    run.last_comments = records


def paginate(records: list[str], heading: str) -> list[str]:
    """Unit 6 as unit 9. The count takes no notice of blocks, so a page may end inside one."""
    first, later = _PAGE_LENGTH - _FIRST_PAGE_USED, _PAGE_LENGTH - _LATER_PAGE_USED + 1
    pages = records[:first]
    for number, start in enumerate(range(first, len(records), later), 2):
        pages += formats.write(_CONTINUATION, heading, number)
        pages += records[start : start + later]
    return pages
