package mutablevaluetype;

import java.time.Instant;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;

public class CopiedOrImmutable {
  public record Compact(List<String> items, int[] counts, Date when) {
    public Compact {
      items = List.copyOf(items);
      counts = counts.clone();
      when = new Date(when.getTime());
    }
  }

  public record Canonical(Map<String, String> values) {
    public Canonical(Map<String, String> values) {
      this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
  }

  public record NullTolerant(List<String> a, List<String> b, byte[] c, Set<String> d) {
    public NullTolerant {
      a = a == null ? null : List.copyOf(a);
      if (b != null) {
        b = List.copyOf(b);
      }
      c = c == null ? c : c.clone();
      if (Objects.nonNull(d)) {
        d = Set.copyOf(d);
      }
    }
  }

  public record EmptyArrayKept(int[] values) {
    public EmptyArrayKept {
      if (values != null && values.length > 0) {
        values = values.clone();
      }
    }
  }

  public record ThroughAHelper(List<String> items, List<String> sorted) {
    public ThroughAHelper {
      items = frozen(items);
      sorted = sorted.stream().sorted().toList();
    }

    private static List<String> frozen(List<String> items) {
      if (items == null) {
        return items;
      }
      return List.copyOf(items);
    }
  }

  public record Immutable(String name, int size, Instant when, Compact nested) {}

  public record MeantToBeShared(AtomicInteger hits, ConcurrentMap<String, String> seen) {}

  record PackagePrivate(List<String> items) {}

  private record Private(int[] values) {}

  int local() {
    record Local(List<String> items) {}
    return new Local(List.of()).items().size();
  }

  static class Hidden {
    public record Inside(List<String> items) {}
  }
}
