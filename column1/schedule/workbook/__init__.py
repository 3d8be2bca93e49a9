"""Excel and OpenDocument workbooks. Each kind has a module, and a library that only it imports."""
