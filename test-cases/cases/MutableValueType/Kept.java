package mutablevaluetype;

import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

public class Kept {
  public record Bytes(byte[] content) {} // finding: MutableValueType "its caller's array in 'content'"

  public record Varargs(String... names) {} // finding: MutableValueType "'names'"

  public record Dated(Date when) {} // finding: MutableValueType "its caller's Date in 'when'"

  public record Two(Set<String> keys, Map<String, String> values) {} // finding: MutableValueType "'keys'" // finding: MutableValueType "'values'"

  public record OnlyChecked(List<String> items) { // finding: MutableValueType "'items'"
    public OnlyChecked {
      Objects.requireNonNull(items);
    }
  }

  public record OnlyWrapped(List<String> items) { // finding: MutableValueType "only wraps"
    public OnlyWrapped {
      items = Collections.unmodifiableList(items);
    }
  }

  public record OnlyDefaulted(List<String> items) { // finding: MutableValueType "'items'"
    public OnlyDefaulted {
      items = items == null ? List.of() : items;
    }
  }

  public record CopyDropped(List<String> items) { // finding: MutableValueType "'items'"
    public CopyDropped {
      List.copyOf(items);
    }
  }

  public record OneOfTwo(List<String> copied, List<String> kept) { // finding: MutableValueType "'kept'"
    public OneOfTwo(List<String> copied, List<String> kept) {
      this.copied = List.copyOf(copied);
      this.kept = Objects.requireNonNull(kept);
    }
  }

  public record CopiedElsewhere(int size, int[] values) { // finding: MutableValueType "'values'"
    public CopiedElsewhere(int[] values) {
      this(values.length, values.clone());
    }

    @Override
    public int[] values() {
      return values.clone();
    }
  }

  public record ThroughAHelper(List<String> items) { // finding: MutableValueType "'items'"
    public ThroughAHelper {
      items = orEmpty(items);
    }

    private static List<String> orEmpty(List<String> items) {
      return Objects.requireNonNullElse(items, List.of());
    }
  }
}
