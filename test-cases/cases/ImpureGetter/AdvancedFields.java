package impuregetter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

class AdvancedFields {
  private static long serial;
  private final Sequence sequence = new Sequence();
  private String[] hosts;
  private int index;
  private int count;
  private boolean odd;
  private Node cursor;
  private BigDecimal total;
  private List<String> events;

  long getSerial() {
    return ++serial; // finding: ImpureGetter "advances 'serial'"
  }

  int getCount() {
    this.count += 2; // finding: ImpureGetter "advances 'count'"
    return count;
  }

  String getHost() {
    String host = hosts[index];
    index = (index + 1) % hosts.length; // finding: ImpureGetter "advances 'index'"
    return host;
  }

  String getHostOrNull() {
    if (index >= hosts.length) {
      return null;
    }
    return hosts[index++]; // finding: ImpureGetter "advances 'index'"
  }

  String getWrappingHost() {
    if (index == hosts.length) {
      index = 0;
    }
    return hosts[index++]; // finding: ImpureGetter "advances 'index'"
  }

  String getLabel() {
    return "item-" + step(); // finding: ImpureGetter "getLabel() → step()"
  }

  String getBuiltLabel() {
    StringBuilder label = new StringBuilder();
    label.append("item-").append(count++); // finding: ImpureGetter "advances 'count'"
    return label.toString();
  }

  boolean isOdd() {
    odd = !odd; // finding: ImpureGetter "advances 'odd'"
    return odd;
  }

  boolean isAllowed() {
    if (count-- > 0) { // finding: ImpureGetter "advances 'count'"
      return true;
    }
    return false;
  }

  int getValue() {
    Node node = cursor;
    cursor = node.next; // finding: ImpureGetter "advances 'cursor'"
    return node.value;
  }

  BigDecimal getTotal() {
    total = total.add(BigDecimal.ONE); // finding: ImpureGetter "advances 'total'"
    return total;
  }

  int getSinceLastTime() {
    int seen = count;
    count = 0; // finding: ImpureGetter "resets 'count'"
    return seen;
  }

  List<String> getEvents() {
    List<String> taken = events;
    events = new ArrayList<>(); // finding: ImpureGetter "resets 'events'"
    return taken;
  }

  int getId() {
    return sequence.take(); // finding: ImpureGetter "Sequence.take()"
  }

  private int step() {
    return count++;
  }

  class Inner {
    int getPosition() {
      return index++; // finding: ImpureGetter "advances 'index'"
    }
  }

  static class Node {
    Node next;
    int value;
  }

  static class Sequence {
    private int last;

    int take() {
      return ++last;
    }
  }
}
