from datetime import date
from typing import Annotated, Literal

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel


class Model(BaseModel):
    model_config = ConfigDict(
        strict=True, extra="forbid", ser_json_bytes="base64", val_json_bytes="base64"
    )


class Card(Model):
    method: Literal["card"]
    holder_name: str
    expires_on: date
    token: bytes


class Transfer(Model):
    method: Literal["transfer"]
    sender: str = Field(alias="from")
    amount_cents: int
    booked_at: AwareDatetime
    exchange_rate: float | None


class Cash(Model):
    method: Literal["cash"]


Payment = Annotated[Card | Transfer | Cash, Field(discriminator="method")]


class CamelModel(Model):
    model_config = ConfigDict(alias_generator=to_camel)


class SingleOrder(CamelModel):
    schema_version: Literal[1]
    order_id: int
    paid_with: Payment | None


class SplitOrder(CamelModel):
    schema_version: Literal[2]
    all_payments: list[Payment]
    refunds_by_reason: dict[str, Payment]


Order = Annotated[SingleOrder | SplitOrder, Field(discriminator="schema_version")]
