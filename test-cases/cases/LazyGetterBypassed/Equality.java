package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

public class Equality {
  static class NullTolerant {
    private List<String> parts;

    List<String> getParts() {
      if (parts == null) {
        parts = new ArrayList<>();
      }
      return parts;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof NullTolerant that && Objects.equals(parts, that.parts); // finding: LazyGetterBypassed "so calling the getter changes its result"
    }

    @Override
    public int hashCode() {
      return parts == null ? 0 : parts.hashCode(); // finding: LazyGetterBypassed "hashCode()"
    }
  }

  static class CachedHash {
    private final String text = String.valueOf(System.nanoTime());
    private int hash;

    @Override
    public int hashCode() {
      if (hash == 0) {
        hash = text.hashCode();
      }
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      if (!(other instanceof CachedHash that)) {
        return false;
      }
      if (hash != 0 && that.hash != 0 && hash != that.hash) {
        return false;
      }
      return text.equals(that.text);
    }
  }
}
