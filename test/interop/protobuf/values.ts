import type { Tape } from "../support/tape.js";
import { Service } from "./types.js";
import type { Delivery, Destination, Manifest, Presence, Scalars } from "./types.js";

const constant =
  <T>(value: T) =>
  () =>
    value;

const service = (t: Tape) =>
  t.oneOf(
    ...[Service.SERVICE_UNSPECIFIED, Service.SERVICE_GROUND, Service.SERVICE_AIR].map(constant),
  );

const double = (t: Tape) =>
  t.oneOf(...Array(3).fill(() => t.float()), ...[NaN, Infinity, -Infinity].map(constant)) as number;

const locker = (t: Tape) => ({ lockerId: t.uint64() });

const scalars = (t: Tape): Scalars => ({
  itemCount: t.int32(),
  balanceCents: t.int64(),
  trackingId: t.uint64(),
  weightKg: double(t),
  isFragile: t.flag(),
  addressLine1: t.text(),
  addressLine2: t.text(),
  labelPng: t.bytes(),
  service: service(t),
  posXY: t.int32(),
});

const presence = (t: Tape): Presence => ({
  ...(t.flag() && { floorNumber: t.int32() }),
  ...(t.flag() && { doorCode: t.text() }),
  ...(t.flag() && { service: service(t) }),
  ...(t.flag() && { sentAt: t.time() }),
  ...(t.flag() && { insuredCents: t.int64() }),
  ...(t.flag() && { returnTo: locker(t) }),
});

function delivery(t: Tape): Delivery {
  const destination = t.oneOf<Destination | undefined>(
    () => ({ case: "streetAddress", value: t.text() }),
    () => ({ case: "poBox", value: t.int64() }),
    () => ({ case: "parcelLocker", value: locker(t) }),
    () => ({ case: "selfCollect", value: {} }),
    () => undefined,
  );
  return { recipient: t.text(), ...(destination && { destination }) };
}

const manifest = (t: Tape): Manifest => ({
  deliveries: t.list(() => delivery(t)),
  services: t.list(() => service(t)),
  limits: t.list(() => double(t)),
  centsByCode: t.record(() => t.int64()),
  lockersById: new Map(t.list(() => [t.int64(), locker(t)])),
  notes: new Map(t.list(() => [t.flag(), t.text()])),
  ...(t.flag() && { extraData: { list: [t.text(), t.float(), null] } }),
});

const messages = { Scalars: scalars, Presence: presence, Delivery: delivery, Manifest: manifest };

/** Each message, under each setting of the library's printer. */
export const values = Object.fromEntries(
  Object.entries(messages).flatMap(([type, build]) =>
    ["", "/protoNames", "/enumNumbers"].map((printer) => [type + printer, build]),
  ),
);
