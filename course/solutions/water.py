"""WATER in Python: a solution to the migration project. It keeps the planted defect.

python course/solutions/water.py course/water/decks/1-homes.dat
"""

import struct
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

LINES_ON_A_PAGE = 12


class Kind(IntEnum):
    HOME = 1
    BUSINESS = 2
    SCHOOL = 3
    NO_METER = 4


class Tariff(NamedTuple):
    rates: list[float]
    blocks: list[float]
    standing: float


class Account(NamedTuple):
    number: int
    name: str
    kind: int
    people: int
    old: float
    present: float


@dataclass
class Bill:
    """The part of COMMON that PRICE sets. One serves the whole run, and is never cleared."""

    used: float = 0
    charge: float = 0
    rebate: float = 0


def real(value: float) -> float:
    """Round to a REAL, which has 32 bits. Every constant and every operation needs this."""
    return struct.unpack("f", struct.pack("f", value))[0]


def read_i(field: str) -> int:
    return int(field.strip() or 0)


def read_f(field: str, decimals: int) -> float:
    """A number without a point has its last `decimals` digits after one."""
    return real(float(field) if "." in field else read_i(field) / 10**decimals)


def write_f(value: float, width: int, decimals: int) -> str:
    text = f"{value:{width}.{decimals}f}"
    return text if len(text) == width else "*" * width


def read_tariff(card: str) -> Tariff:
    rates = [read_f(card[start : start + 6], 4) for start in (0, 6, 12)]
    blocks = [read_f(card[start : start + 5], 0) for start in (18, 23)]
    return Tariff(rates, blocks, read_f(card[28:34], 2))


def read_accounts(cards: Iterator[str]) -> Iterator[Account]:
    """A negative number is a closed account, and zero ends the deck."""
    for card in cards:
        number = read_i(card[:5])
        if number == 0:
            return
        if number > 0:
            kind, people = read_i(card[22:24]), read_i(card[24:27])
            old, present = read_f(card[27:33], 1), read_f(card[33:39], 1)
            yield Account(number, card[6:22], kind, people, old, present)


def price(tariff: Tariff, account: Account, bill: Bill) -> None:
    if account.kind == Kind.BUSINESS:
        bill.charge = real(bill.used * tariff.rates[1])
        # The defect: a smaller business keeps the rebate of the bill before it.
        if bill.used >= 500:
            bill.rebate = real(real(0.075) * bill.charge)
    elif account.kind == Kind.SCHOOL:
        bill.charge = real(bill.used * tariff.rates[0])
        bill.rebate = tariff.standing
    else:
        if account.kind == Kind.NO_METER:
            bill.used = real(13.5 * account.people)
        bill.charge = stepped_charge(tariff, bill.used)
        bill.rebate = 2.25 * ((account.people - 3) // 2) if account.people > 4 else 0


def stepped_charge(tariff: Tariff, rest: float) -> float:
    charge = 0.0
    for block, rate in zip(tariff.blocks, tariff.rates, strict=False):
        if rest <= block:
            return real(charge + real(rest * rate))
        charge = real(charge + real(block * rate))
        rest = real(rest - block)
    return real(charge + real(rest * tariff.rates[2]))


def bill_account(tariff: Tariff, account: Account, bill: Bill, dues: dict[int, list[int]]) -> str:
    """The account's line, after its number and name."""
    if account.kind not in dues:
        return f"{account.kind:4}  NO SUCH KIND"
    bill.used = real(account.present - account.old)
    if bill.used < 0:
        bill.used = real(bill.used + 10000)
    elif bill.used == 0 and account.kind != Kind.NO_METER:
        return "    METER STOPPED, NO BILL"
    price(tariff, account, bill)
    due = real(real(tariff.standing + bill.charge) - bill.rebate)
    cents = int(real(real(due * 100) + 0.5))
    dues[account.kind].append(cents)
    money = write_f(bill.charge, 8, 2) + write_f(bill.rebate, 8, 2)
    return f"{account.kind:4}{write_f(bill.used, 8, 1)}{money}{write_f(real(cents / 100), 9, 2)}"


def report(cards: Iterator[str]) -> Iterator[str]:
    tariff, bill = read_tariff(next(cards)), Bill()
    dues: dict[int, list[int]] = {kind: [] for kind in Kind}
    for count, account in enumerate(read_accounts(cards)):
        page, line = divmod(count, LINES_ON_A_PAGE)
        if line == 0:
            standing = write_f(tariff.standing, 7, 2)
            yield f"1WATER BILLS, STANDING CHARGE{standing}{'':19}PAGE{page + 1:3}"
            yield "0NUMBER  NAME            KIND    USED  CHARGE  REBATE      DUE"
        yield f" {account.number:6}  {account.name}{bill_account(tariff, account, bill, dues)}"
    yield "0  KIND  BILLS     CENTS     MEAN"
    for kind, cents in dues.items():
        if cents:  # FORTRAN's integer division drops the fraction, where // rounds down.
            yield f" {kind:6}{len(cents):7}{sum(cents):10}{int(sum(cents) / len(cents)):9}"


if __name__ == "__main__":
    deck = Path(sys.argv[1]).read_text().splitlines()
    print(*report(card.ljust(80) for card in deck), sep="\n")
