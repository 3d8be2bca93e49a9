"""What the subroutines share: COMMON, the flags, the cards, and passages that they repeat."""
