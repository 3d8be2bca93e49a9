"""Writing small workbooks of each kind."""

import io

import odfdo
import openpyxl
import xlwt

from column1.schedule import punch


def xlsx(rows, merges=()):
    """`merges` are (top, left, bottom, right), from 0 and with both ends."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for top, left, bottom, right in merges:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    return saved(book)


def xls(rows, merges=()):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    for number, row in enumerate(rows):
        for place, value in enumerate(row):
            if value is not None:
                sheet.write(number, place, xlwt.Formula(value[1:]) if is_formula(value) else value)
    sheet.merged_ranges.extend((top, bottom, left, right) for top, left, bottom, right in merges)
    return saved(book)


def ods(rows, merges=()):
    table = odfdo.Table("Sheet")
    for values in rows:
        row = odfdo.Row()
        for value in values:
            row.append(
                odfdo.Cell(formula=f"of:{value}") if is_formula(value) else odfdo.Cell(value)
            )
        table.append(row)
    for top, left, bottom, right in merges:
        table.set_span((left, top, right, bottom))
    return ods_of(table)


def ods_of(table):
    document = odfdo.Document("spreadsheet")
    document.body.clear()
    document.body.append(table)
    return saved(document)


def is_formula(value):
    return str(value).startswith("=")


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def punched(schedule, **options):
    """The deck, and the notices as lines without their file."""
    notices = []
    deck = punch(schedule, notify=notices.append, **options)
    return deck, [str(notice._replace(source="")) for notice in notices]
