import { skipNumber } from "./numbers.js";
import { scanBoolean, takesNull } from "./scalars.js";
import { continues, nextByte, opens, skipColon } from "./scan.js";
import type { Scan } from "./scan.js";
import { skipString } from "./strings.js";

/** Checks that a value is JSON, and builds nothing. */
export function skipValue(scan: Scan): void {
  const byte = nextByte(scan);
  if (byte === 34) skipString(scan);
  else if (byte < 58) skipNumber(scan);
  else if ((byte | 32) === 123) {
    for (let more = opens(scan, byte); more; more = continues(scan, byte)) {
      if (byte === 123) {
        skipString(scan);
        skipColon(scan);
      }
      skipValue(scan);
    }
  } else if (!takesNull(scan)) scanBoolean(scan);
}
