package lostmutation;

import java.util.HashMap;
import java.util.Map;

class Context {
  final Map<String, String> values = new HashMap<>();

  Map<String, String> getValues() {
    return new HashMap<>(values);
  }
}

class LiveContext extends Context {
  static LiveContext current;

  static LiveContext current() {
    return current;
  }

  @Override
  Map<String, String> getValues() {
    return values;
  }
}

class ContextUser {
  void knownToBeTheSubclass() {
    Context context = LiveContext.current();
    context.getValues().put("a", "b");
  }

  void any(Context context) {
    context.getValues().put("a", "b"); // finding: LostMutation "Context.getValues()"
  }
}
