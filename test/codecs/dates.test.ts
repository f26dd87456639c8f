// The spellings of a date, and the numbers that JSON lacks.
import assert from "node:assert/strict";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();
const AT = new Date(Date.UTC(2024, 4, 1, 9, 30));

check("a Date reads other ordinary spellings", alias("{ at: Date }"), (t) => {
  const reads = (text: string, at: Date) => t.reads(`{"at":"${text}"}`, { at });
  reads("2024-05-01 09:30:00+00:00", AT);
  reads("2024-05-01T09:30Z", AT);
  reads("2024-05-01T11:30+02:00", AT);
  reads("2024-05-01T15:15:00.000+0545", AT);
  reads("2024-04-30 23:30-10", AT);
  reads("2024-05-01 11:30:00.123456+02", new Date(+AT + 123));
  reads("2024-05-01 06:00:00.5-0330", new Date(+AT + 500));
  reads("2016-12-31T23:59:60.25Z", new Date("2016-12-31T23:59:59.250Z"));
  for (const time of [
    "09Z",
    "09:30.5Z",
    "09:30:61Z",
    "09:30+2",
    "09:30+020",
    "09:30+02:",
    "09:30+24",
  ])
    t.rejects(`{"at":"2024-05-01T${time}"}`, "type at");
});

check("a refused date names the cause", alias("Date"), (t) => {
  const causeOf = (text: string) => t.rejects(`"${text}"`, "type").replace(/.*, got /, "");
  assert.equal(causeOf("2024-05-01T09:30:00"), "no UTC offset (see date=naive)");
  assert.equal(causeOf("2024-05-01 09:30"), "no UTC offset (see date=naive)");
  assert.equal(causeOf("2024-05-01"), "only a day (see date=day)");
  assert.equal(causeOf("2023-02-29T00:00:00Z"), "no such day");
  assert.equal(causeOf("2024-13-01"), "no such day");
  assert.equal(causeOf("9999-12-31T23:59:59-01:00"), "a time outside the years 0000 to 9999");
  assert.equal(causeOf("01/05/2024"), "another string");
});

check("a refused day names the cause", alias("Date", "date=day"), (t) => {
  assert.match(t.rejects(`"2024-04-31"`, "type"), /got no such day$/);
  assert.match(t.rejects(`"2024-05-01T00:00:00Z"`, "type"), /got a time as well$/);
});

check("date=naive", alias("{ at: Date }", "date=naive"), (t) => {
  t.pairs({ at: AT }, `{"at":"2024-05-01T09:30:00.000"}`);
  for (const text of [
    "2024-05-01 09:30",
    "2024-05-01T09:30:00.000999",
    "2024-05-01T11:30:00+02:00",
  ])
    t.reads(`{"at":"${text}"}`, { at: AT });
  assert.match(t.rejects(`{"at":"2024-05-01"}`, "type at"), /date=day/);
  t.refuses({ at: new Date(NaN) }, "type at");
});

const OTHER_SPELLINGS = [
  "2024-05-01 09:30:00Z",
  "2024-05-01T09:30Z",
  "2024-05-01T09:30:00+0200",
  "2024-05-01T09:30:00+02",
  "2016-12-31T23:59:60Z",
];

check(
  "beside a string, only RFC 3339 is a date",
  alias("[Date | string, { at: Date } | { at: string }]"),
  (t) => {
    t.reads(`["2024-05-01T11:30:00+02:00",{"at":"2024-05-01t09:30:00.0z"}]`, [AT, { at: AT }]);
    for (const text of OTHER_SPELLINGS) t.keeps(`["${text}",{"at":"${text}"}]`);
  },
  [/cannot tell/, /cannot tell/],
);

check(
  "other spellings do not make a member lose to one that drops data",
  alias("{ times: Date[] } | { note?: string }"),
  (t) => {
    const times = Array(9).fill("2024-05-01 09:30Z");
    t.reads(JSON.stringify({ times }), { times: times.map(() => AT) });
  },
);

check(
  "a subclass of Date is written by its instant",
  `/** @codec */
   export interface T {
     iso: Date;
     /** @json date=naive */ naive: Date;
     /** @json date=day */ day: Date;
     /** @json date=unix */ unix: Date;
     /** @json date=unixMs */ ms: Date;
   }`,
  (t) => {
    class Zoned extends Date {
      toISOString = () => "1970-01-01T19:00:00.000-05:00";
      toJSON = () => "soon";
      getTime = () => 5;
      valueOf = () => 5;
    }
    const all = (at) => ({ iso: at, naive: at, day: at, unix: at, ms: at });
    t.writes(
      all(new Zoned(86_400_000)),
      `{"iso":"1970-01-02T00:00:00.000Z","naive":"1970-01-02T00:00:00.000","day":"1970-01-02","unix":86400,"ms":86400000}`,
    );
    t.refuses({ ...all(new Date(0)), iso: Object.create(Date.prototype) }, "type iso");
  },
);

check("number=nonFinite", alias("{ all: number[] }", "number=nonFinite"), (t) => {
  t.pairs({ all: [1.5, NaN, Infinity, -Infinity] }, `{"all":[1.5,"NaN","Infinity","-Infinity"]}`);
  t.rejects(`{"all":["1.5","nan",null,1e999]}`, ...[0, 1, 2, 3].map((at) => `type all.${at}`));
  t.refuses({ all: ["NaN"] }, "type all.0");
});

check(
  "NaN is within no bound",
  alias("Share", "number=nonFinite", "/** @minimum 0 */ type Share = number;"),
  (t) => {
    t.pairs(Infinity, `"Infinity"`);
    t.rejects(`"-Infinity"`, "constraint");
    t.rejects(`"NaN"`, "constraint");
  },
);
