"""The values behind the traps in docs/presets/pydantic-and-jackson.md, with default settings."""

from datetime import datetime
from math import inf

from pydantic import BaseModel, ConfigDict


class Upload(BaseModel):
    token: bytes


class Gauge(BaseModel):
    lowest: float
    highest: float | None


class QuotedGauge(Gauge):
    model_config = ConfigDict(ser_json_inf_nan="strings")


class Shift(BaseModel):
    starts: datetime


VALUES = [
    Upload(token=b"abcd"),
    Gauge(lowest=-inf, highest=inf),
    QuotedGauge(lowest=-inf, highest=inf),
    Shift(starts=datetime(2024, 5, 1, 9, 30, 0, 250_000)),
]
