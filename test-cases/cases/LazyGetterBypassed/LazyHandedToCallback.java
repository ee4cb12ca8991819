package lazygetterbypassed;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

public class LazyHandedToCallback {
  public Object draft() {
    return new Draft();
  }

  private class Draft {
    private Map<String, String> notes;

    private Map<String, String> getNotes() {
      if (this.notes == null) {
        this.notes = new HashMap<>();
      }
      return this.notes;
    }

    public Draft note(String key, String text) {
      getNotes().put(key, text);
      return this;
    }

    public Draft notes(Consumer<Map<String, String>> editor) {
      editor.accept(this.notes); // finding: LazyGetterBypassed "directly"
      return this;
    }
  }
}
