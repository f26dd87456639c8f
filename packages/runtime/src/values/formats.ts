// The `@format` checks, after the RFCs that JSON Schema 2020-12 names. No pattern repeats a group
// without bound: on a long string, that would overflow the engine's backtracking stack.

/** RFC 5321's `Mailbox`. */
export function isEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  return at > 0 && isMailUser(text.slice(0, at)) && isMailHost(text.slice(at + 1));
}

function isMailUser(user: string): boolean {
  if (user[0] !== '"') return !/[^\w!#$%&'*+/=?^`{|}~.-]|^\.|\.\.|\.$/.test(user);
  let at = 1;
  while (at < user.length && user[at] !== '"') at += user[at] === "\\" ? 2 : 1;
  return at === user.length - 1 && !/[^ -~]/.test(user);
}

function isMailHost(host: string): boolean {
  if (host[0] !== "[") return host !== "" && !/[^a-z\d.-]|^[.-]|\.[.-]|-\.|[.-]$/i.test(host);
  const address = host.slice(1, -1);
  return (
    host.endsWith("]") && (/^IPv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address))
  );
}

/** RFC 4122, of any version. */
export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** RFC 3986's `URI`: it has a scheme, and is ASCII. */
export function isUri(text: string): boolean {
  if (/[^\w.~!$&'()*+,;=:@/?#%[\]-]|%(?![\da-f]{2})/i.test(text)) return false;
  const start = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i.exec(text);
  if (!start) return false;
  const rest = text.slice(start[0].length);
  if (/[[\]]/.test(rest) || rest.indexOf("#") !== rest.lastIndexOf("#")) return false;
  const authority = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^:@[\]]*)(?::\d*)?$/.exec(start[1] ?? "");
  if (!authority) return false;
  const address = authority[1];
  return address === undefined || isIpv6(address) || /^v[\da-f]+\.[^@[%]+$/i.test(address);
}

/** RFC 3339's `full-date`. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  const day = +text.slice(8);
  if (day <= 28) return true;
  const month = +text.slice(5, 7);
  if (month !== 2) return day <= 30 || ![4, 6, 9, 11].includes(month);
  const year = +text.slice(0, 4);
  return day === 29 && year % (year % 100 === 0 ? 400 : 4) === 0;
}

/** RFC 3339's `date-time`. */
export function isDateTime(text: string): boolean {
  const match =
    /^.{10}T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(
      text,
    );
  if (!match || !isDate(text.slice(0, 10))) return false;
  const [, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = match;
  if (second !== "60") return true;
  // A leap second ends the last minute of a day in UTC.
  const offset = (+offsetHour * 60 + +offsetMinute) * (sign === "-" ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) - offset + 1) % (24 * 60) === 0;
}

/** Four decimal numbers without leading zeros. */
export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text);
}

/** RFC 4291, without a zone. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const lastGroup = text.lastIndexOf(":") + 1;
  const hex = isIpv4(text.slice(lastGroup)) ? `${text.slice(0, lastGroup)}0:0` : text;
  const halves = hex.split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  return (
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8) &&
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
  );
}
