"""Page images to text, each word with its place and confidence. It knows no program."""

from column1.scan.api import page_image, read_pages, scan
from column1.scan.results import Box, Line, Method, Page, Reading, Word

__all__ = ["Box", "Line", "Method", "Page", "Reading", "Word", "page_image", "read_pages", "scan"]
