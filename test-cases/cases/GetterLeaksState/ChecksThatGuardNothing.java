package getterleaksstate;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class ChecksThatGuardNothing {
  @interface Internal {}

  private List<String> hosts = new ArrayList<>();
  private final List<String> recent = new ArrayList<>();
  private final List<String> fields = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> waiting = new ArrayList<>();
  private Consumer<String> sink;

  public void send(String message) {
    if (sink == null) {
      waiting.add(message);
    } else {
      sink.accept(message);
    }
  }

  public List<String> getWaiting() {
    return waiting;
  }

  public void addHost(String host) {
    if (host.isBlank()) {
      throw new IllegalArgumentException("blank");
    }
    hosts.add(host);
  }

  public void setHosts(List<String> hosts) {
    this.hosts = hosts;
  }

  public List<String> getHosts() {
    return hosts;
  }

  public void forget(String name) {
    if (!recent.contains(name)) {
      throw new IllegalArgumentException(name);
    }
    recent.remove(name);
  }

  public List<String> getRecent() {
    return recent;
  }

  public void parse(byte[] data, int offset) {
    if (offset >= data.length) {
      throw new IllegalArgumentException("cut short");
    }
    fields.add(decode(data, offset));
  }

  String decode(byte[] data, int offset) {
    return Integer.toString(data[offset]);
  }

  public List<String> getFields() {
    return fields;
  }

  public void addPart(String part) {
    if (part.isBlank()) {
      throw new IllegalArgumentException("blank");
    }
    parts.add(part);
  }

  @Internal
  public List<String> getParts() {
    return parts;
  }

  static class Request {
    private List<String> goals;

    void setGoals(List<String> goals) {
      this.goals = new ArrayList<>(goals);
    }

    List<String> getGoals() {
      if (goals == null) {
        goals = new ArrayList<>();
      }
      return goals;
    }
  }

  static class Reader {
    private final ByteBuffer buffer = ByteBuffer.allocate(8);
    private final List<String> defaults = new ArrayList<>();
    private Runnable onChange;

    void drain() {
      buffer.clear();
      onChange.run();
    }

    ByteBuffer getBuffer() {
      return buffer;
    }

    void rebuild() {
      defaults.clear();
      defaults.add("plain");
      onChange.run();
    }

    List<String> getDefaults() {
      return defaults;
    }
  }
}
