const MOMENT = new Date("2024-05-01T09:30:00.250Z");
const MARKER = { addressLine1: "Kaigaten 4", addressLine2: "Bergen", posXY: 7 };
const REQUEST = { userID: "u1", posXY: 7, addressLine1: "Kaigaten 4" };
const VISIT = { arrived: MOMENT, billed: MOMENT, due: [2024, 5, 31] };

/**
 * What a program `writes` for one fixed value. Each reading is one of our types, the value that it
 * reads from that text, and the program's verdict on what it writes back.
 */
export const TRAPS: {
  peer: string;
  name: string;
  writes: string;
  readings: [type: string, value: unknown, verdict: "same" | "differs" | "refused"][];
}[] = [
  {
    peer: "serde",
    name: "Marker",
    writes: `{"address_line_1":"Kaigaten 4","address_line2":"Bergen","pos_x_y":7}`,
    readings: [
      ["Marker", MARKER, "differs"],
      ["NamedMarker", MARKER, "same"],
    ],
  },
  {
    peer: "serde",
    name: "Arch",
    writes: `["x86_64","riscv"]`,
    readings: [["Arches", ["X86_64", "RiscV"], "same"]],
  },
  {
    peer: "serde",
    name: "Gauge",
    writes: `{"mean":null,"peak":null}`,
    readings: [["Reading", { mean: null }, "refused"]],
  },
  {
    peer: "pydantic",
    name: "Upload",
    writes: `{"token":"abcd"}`,
    readings: [
      ["Upload", { token: Uint8Array.of(0x69, 0xb7, 0x1d) }, "same"],
      ["TextUpload", { token: "abcd" }, "same"],
    ],
  },
  {
    peer: "pydantic",
    name: "Gauge",
    writes: `{"lowest":null,"highest":null}`,
    readings: [["Gauge", { lowest: null, highest: null }, "refused"]],
  },
  {
    peer: "pydantic",
    name: "QuotedGauge",
    writes: `{"lowest":"-Infinity","highest":"Infinity"}`,
    readings: [["Gauge", { lowest: -Infinity, highest: Infinity }, "same"]],
  },
  {
    peer: "pydantic",
    name: "Shift",
    writes: `{"starts":"2024-05-01T09:30:00.250000"}`,
    readings: [["Shift", { starts: MOMENT }, "same"]],
  },
  {
    peer: "jackson",
    name: "Request",
    writes: `{"user_id":"u1","raw_httpbody":"ping","pos_xy":7,"address_line1":"Kaigaten 4"}`,
    readings: [
      ["Request", REQUEST, "differs"],
      ["NamedRequest", { ...REQUEST, rawHTTPBody: "ping" }, "same"],
    ],
  },
  {
    peer: "jackson",
    name: "Visit",
    writes: `{"arrived":1714555800.250000000,"billed":1714555800250,"due":[2024,5,31]}`,
    readings: [
      ["Visit", VISIT, "differs"],
      ["ExactVisit", VISIT, "same"],
    ],
  },
  {
    peer: "jackson",
    name: "Ratio",
    writes: `{"value":"NaN"}`,
    readings: [["Ratio", { value: NaN }, "same"]],
  },
];
