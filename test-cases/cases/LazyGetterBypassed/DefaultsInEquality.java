package lazygetterbypassed;

import java.util.List;
import java.util.Objects;

public class DefaultsInEquality {
  public static class PrintedAlike {
    private int status;
    private String title;

    public void setTitle(String title) {
      this.title = title;
    }

    public String getTitle() {
      return title != null ? title : Integer.toString(status);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof PrintedAlike that && Objects.equals(title, that.title); // finding: LazyGetterBypassed "objects with equal properties can differ"
    }

    @Override
    public String toString() {
      return getTitle();
    }
  }

  public static class EqualsByGetter {
    private String name;

    public String getName() {
      return name == null ? "" : name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof EqualsByGetter that && getName().equals(that.getName());
    }

    @Override
    public int hashCode() {
      return name == null ? 1 : name.hashCode(); // finding: LazyGetterBypassed "objects with equal properties can differ"
    }
  }

  public static class EmptyForNone {
    private List<String> groups;

    public void setGroups(List<String> groups) {
      this.groups = groups;
    }

    public List<String> getGroups() {
      return groups == null ? List.of() : groups;
    }

    @Override
    public int hashCode() {
      return Objects.hash(groups);
    }
  }

  public static class ToldApart {
    private String mode;

    public void setMode(String mode) {
      this.mode = mode;
    }

    public String getMode() {
      return mode == null ? "fast" : mode;
    }

    public String getOwnMode() {
      return mode;
    }

    @Override
    public int hashCode() {
      return Objects.hash(mode);
    }
  }
}
