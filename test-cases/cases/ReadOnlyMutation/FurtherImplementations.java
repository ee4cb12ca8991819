package readonlymutation;

import java.util.ArrayList;
import java.util.List;

/** A lambda, or a class beside the caller, is an implementation too. */
class FurtherImplementations {
  interface Source {
    List<String> getNames();
  }

  static class Fixed implements Source {
    @Override
    public List<String> getNames() {
      return List.of("a");
    }
  }

  static class OpenShelf implements ReadOnlyBehindInterface.Shelf {
    private final List<String> titles = new ArrayList<>();

    @Override
    public List<String> getLendable() {
      return titles;
    }
  }

  Source over(List<String> names) {
    return () -> names;
  }

  void add(Source source, ReadOnlyBehindInterface.Shelf shelf) {
    source.getNames().add("b");
    shelf.getLendable().add("b");
  }
}
