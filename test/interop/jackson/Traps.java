import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.Map;

/** The values behind the traps in docs/presets/pydantic-and-jackson.md, with default settings. */
final class Traps {
  @JsonNaming(SnakeCaseStrategy.class)
  record Request(String userID, String rawHTTPBody, Integer posXY, String addressLine1) {}

  record Visit(Instant arrived, Date billed, LocalDate due) {}

  record Ratio(double value) {}

  static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new JavaTimeModule());

  private static final Instant MOMENT = Instant.parse("2024-05-01T09:30:00.250Z");

  static final Map<String, Object> VALUES =
      Map.of(
          "Request", new Request("u1", "ping", 7, "Kaigaten 4"),
          "Visit", new Visit(MOMENT, Date.from(MOMENT), LocalDate.of(2024, 5, 31)),
          "Ratio", new Ratio(Double.NaN));
}
