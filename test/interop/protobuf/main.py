import sys
from math import inf, nan

import parcel_pb2 as pb
from google.protobuf import json_format
from tape import Tape


def service(t):
    return [pb.SERVICE_UNSPECIFIED, pb.SERVICE_GROUND, pb.SERVICE_AIR][t.int()]


def double(t):
    choice = t.int()
    return t.float() if choice < 3 else [nan, inf, -inf][choice - 3]


def maybe(t, build):
    return build() if t.int() else None


def scalars(t):
    return pb.Scalars(
        item_count=t.int(),
        balance_cents=t.int(),
        tracking_id=t.int(),
        weight_kg=double(t),
        is_fragile=bool(t.int()),
        address_line_1=t.text(),
        address_line2=t.text(),
        label_png=t.bytes(),
        service=service(t),
        pos_x_y=t.int(),
    )


def presence(t):
    return pb.Presence(
        floor_number=maybe(t, t.int),
        door_code=maybe(t, t.text),
        service=maybe(t, lambda: service(t)),
        sent_at=maybe(t, t.time),
        insured_cents=maybe(t, lambda: {"value": t.int()}),
        return_to=maybe(t, lambda: pb.Locker(locker_id=t.int())),
    )


def delivery(t):
    match t.int():
        case 0:
            destination = {"street_address": t.text()}
        case 1:
            destination = {"po_box": t.int()}
        case 2:
            destination = {"parcel_locker": pb.Locker(locker_id=t.int())}
        case 3:
            destination = {"self_collect": pb.Collect()}
        case _:
            destination = {}
    return pb.Delivery(**destination, recipient=t.text())


def manifest(t):
    return pb.Manifest(
        deliveries=[delivery(t) for _ in range(t.int())],
        services=[service(t) for _ in range(t.int())],
        limits=[double(t) for _ in range(t.int())],
        cents_by_code={t.text(): t.int() for _ in range(t.int())},
        lockers_by_id={t.int(): pb.Locker(locker_id=t.int()) for _ in range(t.int())},
        notes={bool(t.int()): t.text() for _ in range(t.int())},
        extra_data=maybe(t, lambda: {"list": [t.text(), t.float(), None]}),
    )


MESSAGES = {"Scalars": scalars, "Presence": presence, "Delivery": delivery, "Manifest": manifest}

# The printer's options. A parser takes all of these forms, and so must we.
PRINTERS = {
    "": {},
    "/protoNames": {"preserving_proto_field_name": True},
    "/enumNumbers": {"use_integers_for_enums": True, "always_print_fields_with_no_presence": True},
}

CASES = {
    message + printer: (build, options)
    for message, build in MESSAGES.items()
    for printer, options in PRINTERS.items()
}


def binary(message):
    """Compared as bytes, a NaN equals itself."""
    return message.SerializeToString(deterministic=True)


for line in sys.stdin.buffer:
    name, tape, ours = line.decode().split("\t")
    build, options = CASES[name]
    # Sorted, since the order of a map's keys changes from run to run.
    theirs = json_format.MessageToJson(
        build(Tape(tape, native=True)), indent=None, sort_keys=True, **options
    )
    expected = build(Tape(tape, native=False))
    try:
        got = json_format.Parse(ours, type(expected)())
        verdict = "same" if binary(got) == binary(expected) else f"differs: {str(got)!r}"
    except json_format.ParseError as error:
        verdict = f"refused: {error!r}"
    sys.stdout.buffer.write(f"{theirs}\t{verdict}\n".encode())
