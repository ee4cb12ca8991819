package incompletecopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class OnlySized {
  static class Job implements Cloneable {
    private Map<String, String> data = new HashMap<>();

    void put(String key, String value) {
      data.put(key, value);
    }

    Map<String, String> getData() {
      return data;
    }

    @Override
    public Job clone() throws CloneNotSupportedException {
      Job copy = (Job) super.clone();
      copy.data = new HashMap<>(data.size()); // finding: IncompleteCopy "puts a blank 'data'"
      return copy;
    }
  }

  static class FilledNext {
    private final List<String> names;

    FilledNext(FilledNext other) {
      names = new ArrayList<>(other.names.size());
      for (String name : other.names) {
        add(name);
      }
    }

    final void add(String name) {
      names.add(name);
    }

    List<String> getNames() {
      return names;
    }
  }
}
