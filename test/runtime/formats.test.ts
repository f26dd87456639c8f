import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as formats from "../../packages/runtime/src/values/formats.js";

const ajv = addFormats(new Ajv());

// `ajvDiffers` matches the texts on which ajv-formats departs from the RFC.
const cases = [
  {
    format: "email",
    check: formats.isEmail,
    valid: ["a.b+c@d-e.example", "a@host", '"a @\\"b"@c.d', "a@[192.0.2.1]", "a@[IPv6:::1]"],
    invalid: [
      "",
      "a",
      "@b.c",
      "a@",
      ".a@b.c",
      "a..b@c.d",
      "a@-b.c",
      "a@b.c.",
      '"a\\"@b.c',
      "é@b.c",
    ],
    ajvDiffers: /^"|@\[|@[^.]*$/,
  },
  {
    format: "uuid",
    check: formats.isUuid,
    valid: ["f81d4fae-7dec-11D0-a765-00a0c91e6bf6"],
    invalid: ["f81d4fae7dec11d0a76500a0c91e6bf6", "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6"],
    ajvDiffers: /^urn:/,
  },
  {
    format: "uri",
    check: formats.isUri,
    valid: ["https://u:p@a.example:80/b%20c?d=/e#f?", "urn:a:b", "x://[::1]/", "x://[v1.a]", "x:"],
    invalid: ["/a", "//a.example", "x://a b", "x:%2", "x:a#b#c", "x://[1]", "x://a:b", "x:/é"],
    // It refuses an empty path, and reads an authority after one slash or a bad one as a path.
    ajvDiffers:
      /^[^:]*:(?:$|[?#]|\/[^/]*\[|\/\/(?:[^/?#]*@[^/?#]*@|(?:[^/?#]*@)?[^/?#@]*:\d*[^\d/?#][^/?#@]*(?:$|[/?#])))/,
  },
  {
    format: "date",
    check: formats.isDate,
    valid: ["2024-02-29", "2000-02-29", "0000-01-31", "1999-04-30"],
    invalid: ["1900-02-29", "2023-02-29", "2024-04-31", "2024-13-01", "2024-1-01", "2024-01-01\n"],
  },
  {
    format: "date-time",
    check: formats.isDateTime,
    valid: ["2024-02-29t10:20:30.123456789z", "1990-12-31T15:59:60-08:00", "2016-12-31T23:59:60Z"],
    invalid: ["2024-01-01T10:20:30", "2024-01-01T24:00:00Z", "2016-12-31T22:59:60Z", "2024-01-01"],
    ajvDiffers: /\s|:.*[+-]\d\d(?:\d\d)?$/,
  },
  {
    format: "ipv4",
    check: formats.isIpv4,
    valid: ["192.0.2.255", "0.0.0.0"],
    invalid: ["1.2.3", "1.2.3.4.", "1.2.3.4.5", "1.2.3.256", "01.2.3.4"],
  },
  {
    format: "ipv6",
    check: formats.isIpv6,
    valid: ["::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::ffff:192.0.2.1", "2001:DB8::1"],
    invalid: [":::", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "::1%eth0", "192.0.2.1"],
  },
];

describe.each(cases)("$format", ({ format, check, valid, invalid, ajvDiffers }) => {
  test("follows its RFC", () => {
    expect(valid.filter((text) => !check(text))).toEqual([]);
    expect(invalid.filter((text) => check(text))).toEqual([]);
  });

  test("agrees with ajv-formats on near misses", () => {
    const validate = ajv.compile({ type: "string", format });
    const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(..."01269afgZ.:-+@/%#[] é", ""));
    fc.assert(
      fc.property(fc.constantFrom(...valid), fc.array(edit, { maxLength: 2 }), (text, edits) => {
        for (const [place, removed, char] of edits) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + char + text.slice(at + removed);
        }
        fc.pre(!ajvDiffers?.test(text));
        expect(check(text), text).toBe(validate(text));
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

test("long strings overflow no stack", () => {
  const labels = "a.".repeat(1e7);
  expect(formats.isEmail(`${labels}a@${labels}a`)).toBe(true);
  expect(formats.isUri(`x://${labels}/${labels}`)).toBe(true);
  expect(formats.isDateTime(`2024-01-01T00:00:00.${"1".repeat(2e7)}Z`)).toBe(true);
  for (const { check } of cases) expect(check(`x://${labels}]`)).toBe(false);
});
