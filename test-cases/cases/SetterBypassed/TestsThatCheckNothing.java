package setterbypassed;

import java.util.Date;
import java.util.List;
import java.util.Map;

class TestsThatCheckNothing {
  private int stock;
  private String label = "";
  private Date due = new Date();
  private int volume;

  void setStock(int stock) {
    if (stock < 0) {
      throw new IllegalArgumentException();
    }
    this.stock = stock;
  }

  void setLabel(String label) {
    this.label = label.trim();
  }

  void setDue(Date due) {
    this.due = new Date(due.getTime());
  }

  void setVolume(int volume) {
    this.volume = volume;
    if (this.volume > 11) {
      this.volume = 11;
    }
  }

  void shipEach(int[] amounts) {
    for (int amount : amounts) {
      stock -= amount; // finding: SetterBypassed "shipEach()"
    }
  }

  void shipAll(List<Integer> amounts) {
    for (int amount : amounts) {
      stock -= amount; // finding: SetterBypassed "shipAll()"
    }
  }

  void shipTriples(int amount) {
    switch (amount % 3) {
      case 0 -> stock -= amount; // finding: SetterBypassed "shipTriples()"
      default -> System.out.println("odd lot");
    }
  }

  void parse(String text) {
    if (text != null) {
      stock = Integer.parseInt(text); // finding: SetterBypassed "parse()"
    }
  }

  void configure(Map<String, Integer> settings) {
    if (settings.containsKey("stock")) {
      stock = settings.get("stock"); // finding: SetterBypassed "configure()"
    }
  }

  void recount(int counted) {
    if (counted != stock) {
      stock = counted; // finding: SetterBypassed "recount()"
    }
  }

  void rename(String text) {
    if (text != null) {
      label = text; // finding: SetterBypassed "the normalisation in setLabel()"
    }
  }

  void postpone(Date date) {
    due = date; // finding: SetterBypassed "the copy in setDue()"
  }

  void louder(int steps) {
    volume += steps; // finding: SetterBypassed "the normalisation in setVolume()"
  }

  void shipWhatIsThere(int amount) {
    stock -= amount;
    if (stock < 0) {
      stock = 0;
    }
  }

  void shipWhileStocked(int[] amounts) {
    for (int amount : amounts) {
      if (amount <= stock) {
        stock -= amount;
      }
    }
  }
}
