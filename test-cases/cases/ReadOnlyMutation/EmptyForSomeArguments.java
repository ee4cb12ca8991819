package readonlymutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

class EmptyForSomeArguments {
  static List<String> split(String text) {
    if (text == null) {
      return Collections.emptyList();
    }
    return new ArrayList<>(List.of(text.split(",")));
  }

  List<String> withText(String text) {
    List<String> parts = split(text.trim());
    parts.add("end");
    return parts;
  }

  List<String> withoutText() {
    List<String> parts = split(null);
    parts.add("end"); // finding: ReadOnlyMutation "when it has no elements"
    return parts;
  }
}
