import sys

import traps
from models import Card, Cash, Order, Payment, SingleOrder, SplitOrder, Transfer
from pydantic import TypeAdapter, ValidationError
from tape import Tape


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
for value in traps.VALUES:
    CASES[type(value).__name__] = (TypeAdapter(type(value)), lambda _, value=value: value)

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
