package lazygetterbypassed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class EmptyStandIn {
  private static final List<String> NONE = Collections.emptyList();

  private List<String> notes = NONE;
  private List<String> defaults = NONE;

  public List<String> getNotes() {
    if (notes == NONE) {
      notes = new ArrayList<>();
    }
    return notes;
  }

  public List<String> getDefaults() {
    if (defaults == NONE) {
      defaults = new ArrayList<>(List.of("all"));
    }
    return defaults;
  }

  public boolean hasNotes() {
    return !notes.isEmpty();
  }

  public void addNote(String note) {
    notes.add(note); // finding: LazyGetterBypassed "addNote()"
  }

  public int countDefaults() {
    return defaults.size(); // finding: LazyGetterBypassed "countDefaults()"
  }
}
