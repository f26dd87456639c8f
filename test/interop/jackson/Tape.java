import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Hands out the leaves and choices that a value is built from (see ../README.md). */
final class Tape {
  private final Iterator<String> tokens;

  /** Keeps what JavaScript does not hold: nanoseconds and time zones. */
  private final boolean isNative;

  Tape(String text, boolean isNative) {
    this.tokens = List.of(text.split(" ")).iterator();
    this.isNative = isNative;
  }

  int int32() {
    return Integer.parseInt(tokens.next());
  }

  long int64() {
    return Long.parseLong(tokens.next());
  }

  boolean flag() {
    return int32() == 1;
  }

  double float64() {
    return Double.longBitsToDouble(Long.parseUnsignedLong(tokens.next()));
  }

  ByteBuffer bytes() {
    return ByteBuffer.wrap(HexFormat.of().parseHex(tokens.next().substring(1)));
  }

  String text() {
    return new String(bytes().array(), StandardCharsets.UTF_8);
  }

  OffsetDateTime time() {
    var instant = Instant.ofEpochMilli(int64());
    var nanos = int32();
    var zone = ZoneOffset.ofTotalSeconds(int32() * 60);
    return isNative ? instant.plusNanos(nanos).atOffset(zone) : instant.atOffset(ZoneOffset.UTC);
  }

  <T> List<T> list(Supplier<T> item) {
    var items = new ArrayList<T>();
    for (int left = int32(); left > 0; left--) items.add(item.get());
    return items;
  }

  <T> Map<String, T> map(Supplier<T> item) {
    var items = new HashMap<String, T>();
    for (int left = int32(); left > 0; left--) items.put(text(), item.get());
    return items;
  }
}
