"""Page images to text, each word with its place and confidence. It knows no program."""
