package mutablevaluetype;

import java.util.List;

public record ExampleFixed(String name, List<String> members) {
  public ExampleFixed {
    members = List.copyOf(members);
  }
}
