package lazygetterbypassed;

import java.util.ArrayList;
import java.util.List;

public class EarlierPhases {
  public static class NoPhase {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public void add(String row) {
      getRows().add(row);
    }

    public int count() {
      return rows.size(); // finding: LazyGetterBypassed "count()"
    }
  }

  public static class BareCall {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public void prepare() {
      getRows();
    }

    public int count() {
      return rows.size();
    }
  }

  public static class SetUpHook {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    protected void onStart() {
      getRows().add("header");
    }

    public int count() {
      return rows.size();
    }
  }

  public static class Loaded {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public void parse(String text) {
      rows = List.of(text.split(","));
    }

    public int count() {
      return rows.size();
    }
  }

  public static class OpenField {
    @SuppressWarnings("PublicMutableField")
    public List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public int count() {
      return rows.size();
    }
  }

  public static class HandedOut implements Source {
    private List<String> rows;

    @Override
    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    public HandedOut() {
      new Preloader(this);
    }

    public int count() {
      return rows.size();
    }
  }

  public static class FilledBySubclass {
    protected List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    static class Eager extends FilledBySubclass {
      Eager() {
        rows = new ArrayList<>();
      }

      int count() {
        return rows.size();
      }
    }
  }

  public static class InternalStep {
    private List<String> rows;

    public List<String> getRows() {
      if (rows == null) {
        rows = new ArrayList<>();
      }
      return rows;
    }

    int countForPackage() {
      return rows.size();
    }
  }
}

interface Source {
  List<String> getRows();
}

class Preloader {
  Preloader(Source source) {
    source.getRows().add("header");
  }
}
