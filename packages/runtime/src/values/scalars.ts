import type { Key } from "../core/error.js";
import { isRegExp, isUrl } from "../core/kinds.js";
import { malformed, mismatch, report } from "../core/place.js";
import type { Place } from "../core/place.js";

declare const URL: new (href: string) => object;

export function checkString(value: unknown, parent: Place, key: Key): unknown {
  return typeof value === "string" ? value : mismatch("string", value, parent, key);
}

export function checkNumber(value: unknown, parent: Place, key: Key): unknown {
  if (Number.isFinite(value)) return value;
  return mismatch("number", value, parent, key);
}

export function numberToJson(value: unknown, parent: Place, key: Key): unknown {
  // Adding 0 turns -0 into 0, which is what the text would say.
  if (Number.isFinite(value)) return (value as number) + 0;
  return mismatch("number", value, parent, key);
}

export function checkBoolean(value: unknown, parent: Place, key: Key): unknown {
  return typeof value === "boolean" ? value : mismatch("boolean", value, parent, key);
}

export function checkNever(value: unknown, parent: Place, key: Key): unknown {
  return mismatch("no value", value, parent, key);
}

export function quotedNumberFromJson(json: unknown, parent: Place, key: Key): unknown {
  const valid =
    typeof json === "string" && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(json);
  return valid && Number.isFinite(+json)
    ? +json
    : malformed("a number in a string", json, parent, key);
}

export function quotedNumberToJson(value: unknown, parent: Place, key: Key): unknown {
  return Number.isFinite(value) ? String(value) : mismatch("number", value, parent, key);
}

/** Converting a host to or from Punycode takes quadratic time. DNS allows 253 characters. */
const MAX_HOST_LENGTH = 1024;

/** Finds the host as the URL standard does, in the schemes whose hosts are converted. */
function hasLongHost(href: string): boolean {
  if (href.length <= MAX_HOST_LENGTH) return false;
  const [, authority = ""] =
    /^[^!-\uffff]*(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i.exec(
      href.replace(/[\t\n\r]/g, ""),
    ) ?? [];
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  return host.length > MAX_HOST_LENGTH && /[%\x80-\uffff]|xn--/i.test(host);
}

export function urlFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (typeof json === "string" && hasLongHost(json)) {
    const problem = `an international host may have at most ${MAX_HOST_LENGTH} characters`;
    return report("limit", problem, json, parent, key);
  }
  try {
    if (typeof json === "string") return new URL(json);
  } catch {
    // Reported below, without the engine's message, which quotes the data.
  }
  return malformed("an absolute URL", json, parent, key);
}

export function urlToJson(value: unknown, parent: Place, key: Key): unknown {
  return isUrl(value) ? value.href : mismatch("URL", value, parent, key);
}

export function regExpFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (typeof json === "string" && json.startsWith("/")) {
    const end = json.lastIndexOf("/");
    try {
      if (end > 1) return new RegExp(json.slice(1, end), json.slice(end + 1));
    } catch {
      // Reported below, without the engine's message, which quotes the data.
    }
  }
  return malformed("a regular expression as /source/flags", json, parent, key);
}

export function regExpToJson(value: unknown, parent: Place, key: Key): unknown {
  return isRegExp(value)
    ? `/${value.source}/${value.flags}`
    : mismatch("RegExp", value, parent, key);
}
