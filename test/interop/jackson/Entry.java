import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;

@JsonSubTypes({
  @Type(value = Entry.File.class, name = "file"),
  @Type(value = Entry.Link.class, name = "link"),
  @Type(value = Entry.Trash.class, name = "trash"),
  @Type(value = Entry.Folder.class, name = "folder"),
})
sealed interface Entry {
  // A ByteBuffer is written like a byte[], and a record compares it by content.
  record File(long inode, ByteBuffer content, OffsetDateTime modified, String owner)
      implements Entry {}

  record Link(
      String target,
      double weight,
      LocalDate expires,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Date visited)
      implements Entry {}

  record Trash() implements Entry {}

  record Folder(List<Entry> recent, Map<String, Entry> children) implements Entry {}

  // Each of these is mixed into Entry by a mapper of its own.
  @JsonTypeInfo(use = Id.NAME, include = As.PROPERTY)
  interface Property {}

  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT)
  interface WrapperObject {}

  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_ARRAY)
  interface WrapperArray {}
}
