package lostmutation;

import java.util.ArrayList;
import java.util.List;

class ClassOfNewReceiver {
  interface Source {
    List<String> names();
  }

  static final List<Source> SOURCES = new ArrayList<>();
  static final List<String> NAMES = new ArrayList<>();

  static class Copying implements Source {
    @Override
    public List<String> names() {
      return new ArrayList<>(NAMES);
    }
  }

  static class Live implements Source {
    @Override
    public List<String> names() {
      return NAMES;
    }
  }

  // That the source is also kept elsewhere does not hide its class.
  List<String> getCopiedNames() {
    Source source = new Copying();
    SOURCES.add(source);
    return source.names();
  }

  List<String> getLiveNames() {
    Source source = new Live();
    SOURCES.add(source);
    return source.names();
  }

  void add(String name) {
    getCopiedNames().add(name); // finding: LostMutation "a copy of 'NAMES'"
    getLiveNames().add(name);
  }
}
