package mutablevaluetype;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public class OtherForms {
  public record Guava(ImmutableList<String> declared, List<String> copied) {
    public Guava {
      copied = ImmutableList.copyOf(copied);
    }
  }

  public record Streamed(List<String> items, Set<String> keys, int[] counts) {
    public Streamed {
      items = items == null ? List.of() : items.stream().map(String::trim).collect(Collectors.toList());
      keys = java.util.Optional.ofNullable(keys).map(Set::copyOf).orElse(Set.of());
      counts = Arrays.copyOf(counts, counts.length);
    }
  }

  public record CopiedByHand(List<String> items) {
    public CopiedByHand {
      if (items != null) {
        List<String> copy = new ArrayList<>();
        for (String item : items) {
          copy.add(item);
        }
        items = copy;
      }
    }
  }

  public record ViewOfAnArray(List<String> items, Collection<String> more) { // finding: MutableValueType "'more'"
    public ViewOfAnArray {
      items = List.of(items.toArray(new String[0]));
    }
  }

  public record DefaultWithElements(List<String> items) { // finding: MutableValueType "'items'"
    public DefaultWithElements {
      if (items == null) {
        items = List.of("none");
      }
    }
  }

  public record Generic<T>(T value, T[] values) {} // finding: MutableValueType "'values'"

  public record OnSeveralLines(
      String name,
      List<String> items) {} // finding: MutableValueType "'items'" [spotbugs: other line, a class file gives a record's components the line of its header]
}
