package publicmutablefield;

public final class ClosedFields {
  public final int fixed = 1;
  public static final String NAME = "name";
  protected int inherited;
  int shared;
  private int own;

  private static class Hidden {
    public int value;

    public static class InsideHidden {
      public int value;
    }
  }

  static class InPackage {
    public int value;
  }

  protected static class InFinalClass {
    public int value;
  }

  public interface Constants {
    int LIMIT = 3;
  }

  public Object local() {
    class Local {
      public int value;
    }
    return new Local() {
      public int other;
    };
  }
}

class PackagePrivate {
  public int value;

  public static class Inside {
    public int value;
  }
}
