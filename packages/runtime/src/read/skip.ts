import { skipNumber } from "./numbers.js";
import { scanBoolean, takesNull } from "./scalars.js";
import { continues, opens, skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipString } from "./strings.js";

/** Checks that a value is JSON, and builds nothing. */
export function skipValue(scan: Scan): void {
  const byte = scan.view.getUint8(scan.pos);
  if (byte === 34) skipString(scan);
  else if (byte < 58) skipNumber(scan);
  else if ((byte | 32) === 123) skipItems(scan, byte);
  else if (!takesNull(scan)) scanBoolean(scan);
}

function skipItems(scan: Scan, bracket: number): void {
  const { view } = scan;
  for (let more = opens(scan, bracket); more; more = continues(scan, bracket)) {
    if (bracket === 123) {
      skipString(scan);
      const { pos } = scan;
      if (view.getUint8(pos) === 58 && view.getUint8(pos + 1) > 32) scan.pos++;
      else skipColon(scan);
    }
    // Strings are the usual values, and this spares them a recursive call.
    if (view.getUint8(scan.pos) === 34) skipString(scan);
    else skipValue(scan);
  }
}
