import { skipNumber } from "./numbers.js";
import { scanBoolean, takesNull } from "./scalars.js";
import { continues, nextByte, opens, skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { endOfPlainText, skipString } from "./strings.js";

const QUOTE_COLON = 0x223a;

/** Checks that a value is JSON, and builds nothing. */
export function skipValue(scan: Scan): void {
  const byte = nextByte(scan);
  if (byte === 34) skipString(scan);
  else if (byte < 58) skipNumber(scan);
  else if ((byte | 32) === 123) skipItems(scan, byte);
  else if (!takesNull(scan)) scanBoolean(scan);
}

function skipItems(scan: Scan, bracket: number): void {
  const { view } = scan;
  for (let more = opens(scan, bracket); more; more = continues(scan, bracket)) {
    if (bracket === 123) {
      const end = endOfPlainText(view, scan.pos + 1);
      if (view.getUint8(scan.pos) === 34 && view.getUint16(end) === QUOTE_COLON) scan.pos = end + 2;
      else {
        skipString(scan);
        skipColon(scan);
      }
    }
    // Strings are the usual values, and this spares them a recursive call.
    if (view.getUint8(scan.pos) === 34) skipString(scan);
    else skipValue(scan);
  }
}
