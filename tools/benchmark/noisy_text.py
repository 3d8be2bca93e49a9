"""What engines do to a printout's text, and real changes to plant in it first."""

import re

SPECKS = ["·", "'", ":", ",", "°", "二", "«", "\u2018", "_"]
HOLES = ["@", "@", "@", "©", "®", "&", "e", "eS", "6", "8", "°", "(>)"]
SIMILAR = dict(zip("BEDTGUNRFOI", "SFOICVMPEQT", strict=True))
BLOTS = ["©", "@", "?", "£", "$", "|", "&", "!", ")", "B", "Z"]  # each in the place of a digit
LAYOUT = re.compile(r"PAGE +\d|\d\d:\d\d:\d\d|^[\s*=-]*$")


def forgivable(text, random):
    """Specks, holes, garbled rules, lost page numbers, lost marks, and long words misspelt."""
    holes, lines, displaced = random.random() < 0.5, [], []
    for number, line in enumerate(text.replace("\f", random.choice(["", "\f"])).split("\n")):
        if line.startswith("*" * 20):
            line = " ".join(random.choices(["KKK", "RK", "2K", "ak", "**", "EK", "OK", "eK"], k=20))
        elif (page := re.search(r" +PAGE +\d+$", line)) and random.random() < 0.3:
            line = line[: page.start()]
            displaced.append(page[0].strip())
        elif not LAYOUT.search(line):
            line = re.sub(r"\S+", lambda word: _worn(word[0], random), line)
        if holes and number % 3 == 0:
            left, right = (random.choice(HOLES) for _ in "lr")
            line = f"{left}    {line.strip()}    {right}"
        lines.append(line)
    return "\n".join([*lines, *displaced]) + "\n"


def _worn(word, random):
    chance = random.random()
    if chance < 0.04:
        return f"{word} {random.choice(SPECKS)}"
    if chance < 0.1 and word in "=:":
        return random.choice(["", "二"])
    if chance < 0.14 and word.isalpha() and len(word) > 7:
        at = random.randrange(len(word))
        return word[:at] + SIMILAR.get(word[at], word[at]) + word[at + 1 :]
    if chance < 0.17:
        return word.replace("0", "O") if "." in word else word.lower()
    return word


def ruinous(text, random):
    """Worse: any letter or digit may be blotted out, and a speck may fall anywhere."""

    def struck(character):
        chance = random.random()
        if chance < rate:
            return random.choice(BLOTS) if character.isdigit() else SIMILAR.get(character, "?")
        return character + random.choice(SPECKS) if chance < 2 * rate else character

    rate = random.choice([0.002, 0.01])
    return forgivable(re.sub("[0-9A-Z]", lambda found: struck(found[0]), text), random)


def _replacing(pattern, replacement):
    def plant(text, random):
        places = [
            found
            for found in re.finditer(pattern, text, re.MULTILINE)
            if not LAYOUT.search(_line_of(text, found.start()))
        ]
        if not places:
            return None
        found = random.choice(places)
        return text[: found.start()] + replacement(found[0], random) + text[found.end() :]

    return plant


def _line_of(text, at):
    return text[text.rfind("\n", 0, at) + 1 : text.find("\n", at)]


def _swapping(*pairs):
    swaps = dict(pairs) | {other: one for one, other in pairs}
    return _replacing(rf"\b(?:{'|'.join(swaps)})\b", lambda word, _: swaps[word])


def _other_digit(digit, random):
    return random.choice("0123456789".replace(digit, ""))


PLANTED = {
    "digit": _replacing(r"\d", _other_digit),
    "extra digit": _replacing(r"(?<![\d.])[1-9]", lambda d, random: random.choice("1568") + d),
    "tenfold": _replacing(r"(?<![\d.])[1-9]\d*(?=\.)", lambda digits, _: digits + "0"),
    "sign": _replacing(
        r"(?<= )[-+]?[1-9]\d*\.", lambda n, _: ("-" + n.lstrip("+")).replace("--", "")
    ),
    "bar size": _replacing(r"# ?\d+", lambda size, _: f"#{int(size[1:]) + 5}"),
    "word": _swapping(
        ("SINGLE", "DOUBLE"),
        ("TIED", "TIES"),
        ("SELECTED", "ENTERED"),
        ("MINIMUM", "MAXIMUM"),
        ("INTERIOR", "EXTERIOR"),
        ("MPA", "KPA"),
        ("PSI", "KSI"),
        ("MM", "CM"),
        ("ADEQUATE", "INADEQUATE"),
    ),
    "bracing": _swapping(("BRACED", "UNBRACED")),
    "axis": _swapping(("X", "Y"), ("MUX", "MUY"), ("CX", "CY"), ("XC", "YC")),
    "lost NOT": _replacing(r"\bNOT ", lambda *_: ""),
    "dropped word": _replacing(r"\b[A-Z]{3,}\b", lambda *_: ""),
    "dropped line": _replacing(r"^.*(?:[A-Z]{3}|\d\.).*\n", lambda *_: ""),
}
