package lostmutation;

public class WarmingUp {
  static class Zone {
    private String id = "utc";
    private String label;

    Zone copy() {
      Zone copy = new Zone();
      copy.id = id;
      return copy;
    }

    String toLabel() {
      if (label == null) {
        label = id.trim();
      }
      return label;
    }

    String forget() {
      String old = id;
      id = "";
      return old;
    }
  }

  private final Zone zone = new Zone();

  Zone getZone() {
    return zone.copy();
  }

  void warmUp() {
    getZone().toLabel();
  }

  void reset() {
    getZone().forget(); // finding: LostMutation "forget()"
  }
}
