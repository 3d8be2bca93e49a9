"""What we added to COLUMN1, and is not in its listing: guards, defects, readings and results."""
