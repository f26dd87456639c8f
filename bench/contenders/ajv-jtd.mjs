// Ajv's compiled parser and serializer. The serializer checks nothing.
import Ajv from "ajv/dist/jtd.js";

const number = { type: "float64" };
const string = { type: "string" };

const Message = {
  discriminator: "kind",
  mapping: {
    PageView: {
      properties: {
        id: number,
        pageUrl: string,
        viewport: { properties: { width: number, height: number } },
      },
      optionalProperties: { referrer: string },
    },
    Purchase: {
      properties: {
        id: number,
        currency: { enum: ["EUR", "USD", "JPY"] },
        lineItems: {
          elements: { properties: { sku: string, quantity: number, unitPrice: number } },
        },
      },
      optionalProperties: { coupon: string },
    },
    Login: {
      properties: {
        id: number,
        user: { properties: { displayName: string, email: string } },
        succeeded: { type: "boolean" },
        roles: { elements: string },
      },
    },
    Reading: {
      properties: {
        id: number,
        sensorName: string,
        takenAt: number,
        samples: { elements: number },
        note: { ...string, nullable: true },
      },
    },
  },
};

const schemas = {
  Message,
  Messages: { elements: Message },
  Series: { properties: { name: string, values: { elements: number } } },
};

export function create({ type }, operation) {
  const ajv = new Ajv();
  return operation === "marshal"
    ? ajv.compileSerializer(schemas[type])
    : ajv.compileParser(schemas[type]);
}
