import struct
from datetime import datetime, timedelta, timezone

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
