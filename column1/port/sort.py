"""SORT, lines 4872-4938: append the comments to the printout, and cut it into pages."""

from column1.devices import formats
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine

_PAGE_LENGTH = 58  # NUMBER
_FIRST_PAGE_USED, _LATER_PAGE_USED = 3, 8  # where LOCA starts
_CONTINUATION = "('1',1X,A60,'PAGE ',I3/1X,60('*')/)"


@subroutine
def sort(run: Run) -> None:
    """Move unit 8 to the end of unit 6."""
    run.last_comments = run.comment_records()
    run.comments.clear()
    run.unsorted += run.last_comments


def pages(run: Run) -> list[str]:
    """Unit 6 as unit 9. The count takes no notice of blocks, so a page may end inside one."""
    first, later = _PAGE_LENGTH - _FIRST_PAGE_USED, _PAGE_LENGTH - _LATER_PAGE_USED + 1
    records = run.unsorted[:first]
    for number, start in enumerate(range(first, len(run.unsorted), later), 2):
        records += formats.write(_CONTINUATION, run.heading, number)
        records += run.unsorted[start : start + later]
        if number > 2:
            run.watch.reading(Reading.LATER_PAGE_LENGTH)
    return records
