"""An audit's results, set out for a reader. Nothing here decides a ratio or a verdict.

    table        text for a terminal
    spreadsheet  CSV
    page         the printable HTML report, from templates/ and figures

Each takes a problem at a time, so that an audit of any length needs the same memory.
"""
