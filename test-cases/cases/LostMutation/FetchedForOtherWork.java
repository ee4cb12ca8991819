package lostmutation;

import java.util.Arrays;
import java.util.Set;

class FetchedForOtherWork {
  private char[] secret = {'a'};

  char[] getSecret() {
    return secret == null ? null : secret.clone();
  }

  void wipe() {
    char[] held = getSecret();
    if (held != null) {
      Arrays.fill(held, ' '); // finding: LostMutation "wipe() loses the effect of Arrays.fill()"
    }
  }

  void replace(char[] next, Set<String> notes) {
    char[] old = getSecret();
    if (old != null) {
      Arrays.fill(old, ' ');
      notes.add("replaced");
    }
    secret = next.clone();
  }

  String first(Set<String> names) {
    String[] sorted = new String[names.size()];
    Arrays.sort(names.toArray(sorted));
    return sorted[0];
  }

  void sort(Set<String> names) {
    Arrays.sort(names.toArray(new String[0])); // finding: LostMutation "sort() loses the effect of Arrays.sort()"
  }
}
