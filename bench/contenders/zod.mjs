import { z } from "zod";
import { snakeCase } from "../workloads/messages.mjs";

/** Each member's fields, with `key` applied to the names. */
function bodies(key = (name) => name) {
  const lineItem = z.object({
    sku: z.string(),
    quantity: z.number(),
    [key("unitPrice")]: z.number(),
  });
  return {
    PageView: {
      id: z.number(),
      [key("pageUrl")]: z.string(),
      referrer: z.string().optional(),
      viewport: z.object({ width: z.number(), height: z.number() }),
    },
    Purchase: {
      id: z.number(),
      currency: z.enum(["EUR", "USD", "JPY"]),
      [key("lineItems")]: z.array(lineItem),
      coupon: z.string().optional(),
    },
    Login: {
      id: z.number(),
      user: z.object({ [key("displayName")]: z.string(), email: z.string() }),
      succeeded: z.boolean(),
      roles: z.array(z.string()),
    },
    Reading: {
      id: z.number(),
      [key("sensorName")]: z.string(),
      [key("takenAt")]: z.number(),
      samples: z.array(z.number()),
      note: z.string().nullable(),
    },
  };
}

const members = (member, key) =>
  Object.entries(bodies(key)).map(([kind, body]) => member(kind, body));
const inline = (kind, body) => z.object({ kind: z.literal(kind), ...body });

const fromSnakeCase = {
  PageView: ({ kind, id, page_url, referrer, viewport }) => ({
    kind,
    id,
    pageUrl: page_url,
    referrer,
    viewport,
  }),
  Purchase: ({ kind, id, currency, line_items, coupon }) => ({
    kind,
    id,
    currency,
    lineItems: line_items.map(({ sku, quantity, unit_price }) => ({
      sku,
      quantity,
      unitPrice: unit_price,
    })),
    coupon,
  }),
  Login: ({ kind, id, user, succeeded, roles }) => ({
    kind,
    id,
    user: { displayName: user.display_name, email: user.email },
    succeeded,
    roles,
  }),
  Reading: ({ kind, id, sensor_name, taken_at, samples, note }) => ({
    kind,
    id,
    sensorName: sensor_name,
    takenAt: taken_at,
    samples,
    note,
  }),
};

function geoJson() {
  const node = (type, fields) =>
    z.object({ type: z.literal(type), ...fields, bbox: z.array(z.number()).optional() });
  const nest = (depth) => (depth === 0 ? z.number() : z.array(nest(depth - 1)));
  const depths = {
    Point: 1,
    MultiPoint: 2,
    LineString: 2,
    MultiLineString: 3,
    Polygon: 3,
    MultiPolygon: 4,
  };
  const geometries = [
    ...Object.entries(depths).map(([type, depth]) => node(type, { coordinates: nest(depth) })),
    node("GeometryCollection", { geometries: z.array(z.lazy(() => geometry)) }),
  ];
  const geometry = z.discriminatedUnion("type", geometries);
  const feature = node("Feature", {
    geometry,
    id: z.union([z.string(), z.number()]).optional(),
    properties: z.record(z.string(), z.unknown()).nullable(),
  });
  const collection = node("FeatureCollection", { features: z.array(feature) });
  return z.discriminatedUnion("type", [...geometries, feature, collection]);
}

export const schemas = {
  Message: () => z.discriminatedUnion("kind", members(inline)),
  Messages: () => z.array(schemas.Message()),
  External: () =>
    z.union(
      members((kind, body) =>
        z.object({ [kind]: z.object(body) }).transform((wire) => ({ kind, ...wire[kind] })),
      ),
    ),
  Adjacent: () =>
    z
      .discriminatedUnion(
        "t",
        members((kind, body) => z.object({ t: z.literal(kind), c: z.object(body) })),
      )
      .transform(({ t, c }) => ({ kind: t, ...c })),
  Keyed: () =>
    z.discriminatedUnion(
      "$type",
      members((kind, body) => {
        const name = `events.${kind}`;
        return z
          .object({ $type: z.literal(name), [name]: z.object(body) })
          .transform((wire) => ({ kind, ...wire[name] }));
      }),
    ),
  Renamed: () =>
    z.discriminatedUnion(
      "kind",
      members((kind, body) => inline(kind, body).transform(fromSnakeCase[kind]), snakeCase),
    ),
  Series: () => z.object({ name: z.string(), values: z.array(z.number()) }),
  Geo: geoJson,
};

export function operationOf(schema, operation) {
  if (operation === "unmarshal") return (text) => schema.parse(JSON.parse(text));
  if (operation === "marshal") return (value) => JSON.stringify(schema.parse(value));
  return (json) => schema.parse(json);
}

export const create = ({ type }, operation) => operationOf(schemas[type](), operation);
