import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.LocalDate;
import java.util.Date;
import java.util.Map;

public final class Main {
  private static Entry entry(Tape t, int depth) {
    return switch (t.int32()) {
      case 0 -> new Entry.File(t.int64(), t.bytes(), t.time(), t.flag() ? t.text() : null);
      case 1 ->
          new Entry.Link(
              t.text(),
              t.float64(),
              LocalDate.ofEpochDay(t.int32()),
              Date.from(t.time().toInstant()));
      case 2 -> new Entry.Trash();
      default ->
          depth == 0
              ? new Entry.Trash()
              : new Entry.Folder(
                  t.list(() -> entry(t, depth - 1)), t.map(() -> entry(t, depth - 1)));
    };
  }

  private static ObjectMapper mapper(Class<?> style) {
    return new ObjectMapper()
        .registerModule(new JavaTimeModule())
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .addMixIn(Entry.class, style);
  }

  private static String verdict(ObjectMapper mapper, String ours, Object expected)
      throws IOException {
    try {
      var type = expected instanceof Entry ? Entry.class : expected.getClass();
      var got = mapper.readValue(ours.getBytes(UTF_8), type);
      return expected.equals(got) ? "same" : "differs: " + got;
    } catch (JacksonException error) {
      return "refused: " + error.getMessage();
    }
  }

  public static void main(String[] args) throws IOException {
    var mappers =
        Map.of(
            "Property", mapper(Entry.Property.class),
            "WrapperObject", mapper(Entry.WrapperObject.class),
            "WrapperArray", mapper(Entry.WrapperArray.class));
    var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      var request = line.split("\t");
      var mapper = mappers.getOrDefault(request[0], Traps.MAPPER);
      var trap = Traps.VALUES.get(request[0]);
      var expected = trap != null ? trap : entry(new Tape(request[1], false), 2);
      var theirs = trap != null ? trap : entry(new Tape(request[1], true), 2);
      var verdict = verdict(mapper, request[2], expected);
      System.out.write(mapper.writeValueAsBytes(theirs));
      System.out.write(("\t" + verdict.replaceAll("\\s", " ") + "\n").getBytes(UTF_8));
    }
    System.out.flush();
  }
}
