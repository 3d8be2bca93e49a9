"""Hold another port of COLUMN1 against ours."""
