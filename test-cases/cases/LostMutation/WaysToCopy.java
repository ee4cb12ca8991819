package lostmutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

class WaysToCopy {
  static class Config {
    private final List<String> hosts;
    private final Vec offset;
    private final Thread worker;
    private String name = "";

    Config(Config other) {
      hosts = new ArrayList<>(other.hosts);
      offset = new Vec(other.offset);
      worker = other.worker;
      name = other.name;
    }

    List<String> getHosts() {
      return hosts;
    }

    Vec getOffset() {
      return offset;
    }

    Thread getWorker() {
      return worker;
    }

    void addHost(String host) {
      hosts.add(Objects.requireNonNull(host));
    }

    synchronized void setName(String name) {
      this.name = name.trim();
    }
  }

  static class Box<T> {
    private final List<T> values = new ArrayList<>();

    List<T> getValues() {
      synchronized (values) {
        return new ArrayList<>(values);
      }
    }
  }

  static class NameBox extends Box<String> {}

  private final Map<String, String> names = new HashMap<>();
  private final StringBuilder log = new StringBuilder();
  private final Calendar start = Calendar.getInstance();
  private Config config;
  private List<String> extras;
  private int mode;

  WaysToCopy(NameBox box) {
    box.getValues().add("a"); // finding: LostMutation "The constructor of WaysToCopy"
  }

  Config getConfig() {
    return new Config(config);
  }

  Calendar getStart() {
    return (Calendar) start.clone();
  }

  StringBuilder getLog() {
    return new StringBuilder(log);
  }

  String[] getNames() {
    return names.values().toArray(new String[0]);
  }

  Set<String> getKeys() {
    Set<String> keys = new TreeSet<>(Comparator.reverseOrder());
    keys.addAll(names.keySet());
    return keys;
  }

  Collection<String> getChosen() {
    return switch (mode) {
      case 0 -> new ArrayList<>(names.keySet());
      case 1 -> new HashSet<>(names.values());
      default -> throw new IllegalStateException();
    };
  }

  List<String> getExtras() {
    return Optional.ofNullable(extras).orElse(new ArrayList<>());
  }

  List<String> getMore() {
    return Optional.ofNullable(extras).orElseGet(ArrayList::new);
  }

  void changed() {
    getConfig().setName("a"); // finding: LostMutation "a copy of 'config'"
    getConfig().addHost("a"); // finding: LostMutation "addHost()"
    getConfig().getHosts().add("a"); // finding: LostMutation "WaysToCopy.getConfig()"
    getConfig().getOffset().x = 1; // finding: LostMutation "WaysToCopy.getConfig()"
    getConfig().getWorker().setName("a");
    getStart().add(Calendar.DATE, 1); // finding: LostMutation "a copy of 'start'"
    getLog().append("a").append(1); // finding: LostMutation "append()"
    Arrays.sort(getNames()); // finding: LostMutation "a copy of 'names'"
    getKeys().remove("a"); // finding: LostMutation "WaysToCopy.getKeys()"
    getChosen().clear(); // finding: LostMutation "WaysToCopy.getChosen()"
    getExtras().add("a"); // finding: LostMutation "nothing keeps"
    getMore().add("a"); // finding: LostMutation "nothing keeps"
  }

  void eachElementReplaced() {
    String[] all = getNames();
    for (int i = 0; i < all.length; i++) {
      System.out.println(all[i]);
      all[i] = all[i].trim(); // finding: LostMutation "the write to an element"
    }
  }

  void eachElementReplacedRepeatedly() {
    String[] all = getNames();
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < all.length; i++) {
        System.out.println(all[i]);
        all[i] = all[i].trim();
      }
    }
  }
}
