package readonlymutation;

import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import readonlymutation.lib.Fare;

class KnownImplementations {
  abstract static sealed class Node permits Leaf, Inner {
    abstract List<String> getKeys();

    List<String> getLabels() {
      return getKeys();
    }

    void label() {
      getKeys().add("a"); // finding: ReadOnlyMutation "Node.getKeys()"
    }
  }

  static final class Leaf extends Node {
    @Override
    List<String> getKeys() {
      return Arrays.asList("a", "b");
    }
  }

  abstract static sealed class Inner extends Node permits Fork {}

  static final class Fork extends Inner {
    private final List<String> keys = List.of("c");

    @Override
    List<String> getKeys() {
      return keys;
    }
  }

  enum Season {
    SUMMER {
      @Override
      List<String> getMonths() {
        return List.of("July");
      }
    },
    WINTER {
      @Override
      List<String> getMonths() {
        return List.of("January");
      }
    };

    abstract List<String> getMonths();
  }

  interface Anonymous {
    List<String> getNames();

    static Anonymous of(List<String> names) {
      return new Anonymous() {
        @Override
        public List<String> getNames() {
          return Collections.unmodifiableList(names);
        }
      };
    }
  }

  interface Sparse {
    List<String> getNames();
  }

  static class SparseNames implements Sparse {
    private List<String> names;

    @Override
    public List<String> getNames() {
      return names == null ? Collections.emptyList() : names;
    }

    void setNames(List<String> names) {
      this.names = names;
    }
  }

  void allReject(Node node, Season season, Anonymous anonymous, Sparse sparse) {
    node.getKeys().add("a"); // finding: ReadOnlyMutation "Node.getKeys()"
    node.getLabels().remove(0); // finding: ReadOnlyMutation "Node.getLabels()"
    season.getMonths().clear(); // finding: ReadOnlyMutation "Season.getMonths()"
    Collections.sort(anonymous.getNames()); // finding: ReadOnlyMutation "Anonymous.getNames()"
    sparse.getNames().add("a"); // finding: ReadOnlyMutation "when it has no elements"
  }

  interface Palette {
    List<String> getColours();

    List<String> getShades();
  }

  static class Primary implements Palette {
    private static final List<String> COLOURS = List.of("red", "blue");
    private static final List<String> NONE = Collections.unmodifiableList(new ArrayList<>());

    @Override
    public List<String> getColours() {
      return COLOURS;
    }

    @Override
    public List<String> getShades() {
      return NONE;
    }
  }

  void constants(Palette palette) {
    palette.getColours().add("a"); // finding: ReadOnlyMutation "Palette.getColours()"
    palette.getShades().add("a");
  }

  void elsewhere(Menu menu, Fare fare, Selector selector) {
    menu.dishes().add("a"); // finding: ReadOnlyMutation "Menu.dishes()"
    fare.getZones().add("a"); // finding: ReadOnlyMutation "Fare.getZones()"
    selector.keys().clear(); // finding: ReadOnlyMutation "Selector.keys()"
  }

  void oneAccepts(Node node, Menu menu) {
    node.getKeys().set(0, "a");
    menu.extras().add("a");
  }

  sealed interface HalfOpen permits Shut, Ajar {
    List<String> getNames();
  }

  record Shut() implements HalfOpen {
    @Override
    public List<String> getNames() {
      return List.of("a");
    }
  }

  non-sealed interface Ajar extends HalfOpen {}

  interface WithNullObject {
    List<String> getNames();
  }

  static class Nobody implements WithNullObject {
    @Override
    public List<String> getNames() {
      return Collections.emptyList();
    }
  }

  interface Decorated {
    List<String> getNames();
  }

  record Guarded(Decorated inner) implements Decorated {
    @Override
    public List<String> getNames() {
      return Collections.unmodifiableList(inner.getNames());
    }
  }

  void othersAreElsewhere(HalfOpen half, WithNullObject some, Decorated decorated) {
    half.getNames().add("a");
    some.getNames().add("a");
    decorated.getNames().add("a");
  }

  Supplier<List<String>> anotherKindOfFunction() {
    return ArrayList::new;
  }
}
