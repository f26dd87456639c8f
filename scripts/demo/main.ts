import { CodecError, marshalShape, unmarshalShape } from "./shapes.codec.js";

console.log("Writing");
console.log(" ", marshalShape({ kind: "square", side: 4 }));

console.log("\nReading");
console.log(" ", unmarshalShape('{"kind":"circle","radius":2,"drawnAt":"2024-05-01T09:30:00Z"}'));

console.log("\nRejecting");
for (const json of [
  '{"kind":"square","side-length":"4"}',
  '{"kind":"circel","radius":2}',
  '{"kind":"circle","radius":2,}',
]) {
  try {
    unmarshalShape(json);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    console.log(`  ${json}\n    ${error.message}`);
  }
}
