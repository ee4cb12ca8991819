package incompletecopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

class RightlyLeftOut {
  static class ByDeclaration {
    static int instances;
    final List<String> log = new ArrayList<>();
    transient int scratch;
    private int neverChanges = 4;
    private String id = UUID.randomUUID().toString();
    int a;
    int b;

    ByDeclaration(ByDeclaration other) {
      a = other.a;
      b = other.b;
    }

    void setId(String id) {
      this.id = id;
    }
  }

  static class AssignedExplicitly {
    String name;
    int size;
    int uses;
    String note;

    AssignedExplicitly(AssignedExplicitly other) {
      name = other.name;
      size = other.size;
      uses = 0;
      reset();
    }

    private void reset() {
      note = null;
    }
  }

  static class FilledInPlace {
    private List<String> names = new ArrayList<>();
    private Map<String, Integer> scores = new HashMap<>();
    private Set<String> tags = new HashSet<>();
    private List<String> notes = new ArrayList<>();
    private int[] counts = new int[4];
    private int total;

    FilledInPlace(FilledInPlace other) {
      names.addAll(other.names);
      other.scores.forEach((name, score) -> scores.put(name, score));
      other.tags.forEach(this::tag);
      getNotes().addAll(other.getNotes());
      System.arraycopy(other.counts, 0, counts, 0, 4);
    }

    final void tag(String tag) {
      tags.add(tag);
      total++;
    }

    final List<String> getNotes() {
      return notes;
    }
  }

  static class CachesAndListeners {
    private String first;
    private String last;
    private int age;
    private String fullName;
    private int hash;
    private List<Runnable> onChange = new ArrayList<>();
    private List<Consumer<String>> listeners = new ArrayList<>();

    CachesAndListeners(CachesAndListeners other) {
      first = other.first;
      last = other.last;
      age = other.age;
    }

    String getFullName() {
      if (fullName == null) {
        fullName = first + " " + last;
      }
      return fullName;
    }

    int getHash() {
      if (hash == 0) {
        hash = first.hashCode();
      }
      return hash;
    }

    void watch(Runnable action) {
      onChange.add(action);
    }
  }

  static class CallersFinishIt {
    private String name;
    private int size;
    private int colour;

    private CallersFinishIt(CallersFinishIt other) {
      name = other.name;
      size = other.size;
    }

    CallersFinishIt withColour(int colour) {
      CallersFinishIt copy = new CallersFinishIt(this);
      copy.colour = colour;
      return copy;
    }
  }

  static class Cloned implements Cloneable {
    int a;
    int b;
    int[] c;

    Cloned copy() throws CloneNotSupportedException {
      Cloned copy = (Cloned) super.clone();
      copy.a = a;
      copy.c = c.clone();
      return copy;
    }
  }
}
