import * as S from "sury";
import { snakeCase } from "../workloads/messages.mjs";

/** Each member's fields. `object` makes the schema of a nested object. */
function bodies(object = S.schema) {
  return {
    PageView: {
      id: S.number,
      pageUrl: S.string,
      referrer: S.optional(S.string),
      viewport: object({ width: S.number, height: S.number }),
    },
    Purchase: {
      id: S.number,
      currency: S.union(["EUR", "USD", "JPY"]),
      lineItems: S.array(object({ sku: S.string, quantity: S.number, unitPrice: S.number })),
      coupon: S.optional(S.string),
    },
    Login: {
      id: S.number,
      user: object({ displayName: S.string, email: S.string }),
      succeeded: S.boolean,
      roles: S.array(S.string),
    },
    Reading: {
      id: S.number,
      sensorName: S.string,
      takenAt: S.number,
      samples: S.array(S.number),
      note: S.union([S.string, null]),
    },
  };
}

const union = (member, object) =>
  S.union(Object.entries(bodies(object)).map(([kind, body]) => member(kind, body)));

const readFields = (context, fields, key = (name) => name) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, schema]) => [name, context.field(key(name), schema)]),
  );

const renamed = (fields) => S.object((context) => readFields(context, fields, snakeCase));

/** The body stands under `contentKey`, beside an optional tag. */
const wrapped = (kind, body, contentKey, tag) =>
  S.object((context) => {
    if (tag) context.tag(...tag);
    return { kind, ...readFields(context.nested(contentKey), body) };
  });

function geoJson() {
  const node = (type, fields) => S.schema({ type, ...fields, bbox: S.optional(S.array(S.number)) });
  const nest = (depth) => (depth === 0 ? S.number : S.array(nest(depth - 1)));
  const depths = {
    Point: 1,
    MultiPoint: 2,
    LineString: 2,
    MultiLineString: 3,
    Polygon: 3,
    MultiPolygon: 4,
  };
  const geometries = (geometry) => [
    ...Object.entries(depths).map(([type, depth]) => node(type, { coordinates: nest(depth) })),
    node("GeometryCollection", { geometries: S.array(geometry) }),
  ];
  const geometry = S.recursive("Geometry", (self) => S.union(geometries(self)));
  const feature = node("Feature", {
    geometry,
    id: S.optional(S.union([S.string, S.number])),
    properties: S.union([S.record(S.json), null]),
  });
  return S.union([
    ...geometries(geometry),
    feature,
    node("FeatureCollection", { features: S.array(feature) }),
  ]);
}

const schemas = {
  Message: () => union((kind, body) => S.schema({ kind, ...body })),
  Messages: () => S.array(schemas.Message()),
  External: () => union((kind, body) => wrapped(kind, body, kind)),
  Adjacent: () => union((kind, body) => wrapped(kind, body, "c", ["t", kind])),
  Keyed: () =>
    union((kind, body) => wrapped(kind, body, `events.${kind}`, ["$type", `events.${kind}`])),
  Renamed: () => union((kind, body) => renamed({ kind: S.schema(kind), ...body }), renamed),
  Series: () => S.schema({ name: S.string, values: S.array(S.number) }),
  Geo: geoJson,
};

export function create({ type }, operation) {
  const schema = schemas[type]();
  if (operation === "unmarshal") return S.decodeOrThrow(S.jsonString, schema);
  if (operation === "marshal") return S.encodeOrThrow(schema, S.jsonString);
  return S.parseOrThrow(schema);
}
