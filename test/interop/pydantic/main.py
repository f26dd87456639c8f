import struct
import sys
from datetime import datetime, timedelta, timezone

from models import Card, Cash, Order, Payment, SingleOrder, SplitOrder, Transfer
from pydantic import TypeAdapter, ValidationError

EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)


class Tape:
    """Hands out the leaves and choices that a value is built from (see ../README.md)."""

    def __init__(self, text, native):
        self.tokens = iter(text.split(" "))
        # Keeps what JavaScript does not hold: microseconds and time zones.
        self.native = native

    def int(self):
        return int(next(self.tokens))

    def float(self):
        return struct.unpack(">d", self.int().to_bytes(8, "big"))[0]

    def bytes(self):
        return bytes.fromhex(next(self.tokens)[1:])

    def text(self):
        return self.bytes().decode()

    def day(self):
        return EPOCH.date() + timedelta(days=self.int())

    def time(self):
        instant = EPOCH + timedelta(milliseconds=self.int())
        micros = timedelta(microseconds=self.int() // 1000)
        zone = timezone(timedelta(minutes=self.int()))
        return (instant + micros).astimezone(zone) if self.native else instant


def payment(t):
    match t.int():
        case 0:
            return Card(method="card", holder_name=t.text(), expires_on=t.day(), token=t.bytes())
        case 1:
            return Transfer(
                method="transfer",
                **{"from": t.text()},
                amount_cents=t.int(),
                booked_at=t.time(),
                exchange_rate=t.float() if t.int() else None,
            )
        case _:
            return Cash(method="cash")


def order(t):
    if t.int() == 0:
        return SingleOrder(
            schemaVersion=1, orderId=t.int(), paidWith=payment(t) if t.int() else None
        )
    return SplitOrder(
        schemaVersion=2,
        allPayments=[payment(t) for _ in range(t.int())],
        refundsByReason={t.text(): payment(t) for _ in range(t.int())},
    )


CASES = {"Payment": (TypeAdapter(Payment), payment), "Order": (TypeAdapter(Order), order)}

for line in sys.stdin.buffer:
    name, tape, ours = line.decode().split("\t")
    adapter, build = CASES[name]
    theirs = adapter.dump_json(build(Tape(tape, native=True)), by_alias=True)
    try:
        got = adapter.validate_json(ours)
        verdict = "same" if got == build(Tape(tape, native=False)) else f"differs: {got!r}"
    except ValidationError as error:
        verdict = f"refused: {error.errors()!r}"
    sys.stdout.buffer.write(b"%s\t%s\n" % (theirs, verdict.encode()))
