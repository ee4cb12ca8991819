package shallowcopy;

import java.util.ArrayList;
import java.util.List;

final class ChangedByWither {
  private final String name;
  private final List<String> tags;
  private final int[] marks;

  ChangedByWither(String name) {
    this(name, new ArrayList<>(), new int[3]);
  }

  private ChangedByWither(String name, List<String> tags, int[] marks) {
    this.name = name;
    this.tags = tags;
    this.marks = marks;
  }

  ChangedByWither withName(String name) {
    return new ChangedByWither(name, tags, marks);
  }

  ChangedByWither withTag(String tag) {
    ChangedByWither next = new ChangedByWither(name, tags, marks);
    next.tags.add(tag); // finding: ShallowCopy "withTag() changes 'tags', which the new object shares with the old one"
    return next;
  }

  ChangedByWither withFirstMark(int mark) {
    marks[0] = mark; // finding: ShallowCopy "withFirstMark() changes 'marks'"
    return new ChangedByWither(name, tags, marks);
  }

  ChangedByWither withLabel(String label) {
    ChangedByWither next = new ChangedByWither(name, new ArrayList<>(tags), marks);
    next.tags.add(label);
    return next;
  }

  ChangedByWither withNote(String note) {
    List<String> more = new ArrayList<>(tags);
    more.add(note);
    return new ChangedByWither(name, more, marks);
  }
}
