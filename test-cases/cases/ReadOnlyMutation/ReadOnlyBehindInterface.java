package readonlymutation;

import java.util.Comparator;
import java.util.List;

/** The getter is called through an interface whose only implementation returns a read-only list. */
public final class ReadOnlyBehindInterface {
  public interface Shelf {
    List<String> getLendable();
  }

  static final class WoodenShelf implements Shelf {
    private final List<String> titles;

    WoodenShelf(List<String> titles) {
      this.titles = titles;
    }

    @Override
    public List<String> getLendable() {
      return titles.stream().filter(title -> !title.isEmpty()).toList();
    }
  }

  List<String> catalogue(Shelf shelf) {
    List<String> titles = shelf.getLendable();
    titles.sort(Comparator.naturalOrder()); // finding: ReadOnlyMutation "Shelf.getLendable() returns an unmodifiable collection"
    return titles;
  }
}
