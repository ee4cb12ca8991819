package surroundings;

import java.util.ArrayList;
import java.util.List;
import surroundings.lib.Part;

public class PublicParts {
  public static class Scope extends Part {
    private final List<String> open;

    public Scope() {
      open = new ArrayList<>();
    }

    public Scope(Scope outer) {
      open = outer.open;
    }

    public void opened(String name) {
      open.add(name);
    }
  }

  public static class Options extends Part {
    private List<String> hosts = new ArrayList<>();

    public Options() {}

    public Options(Options other) {
      hosts = other.hosts; // finding: ShallowCopy "'hosts'"
    }

    public void setHosts(List<String> hosts) {
      this.hosts = hosts;
    }

    public void addHost(String host) {
      hosts.add(host);
    }
  }

  public static class Form extends Part {
    private final List<String> labels;
    private final List<String> values;

    public Form() {
      labels = new ArrayList<>();
      values = new ArrayList<>();
    }

    public Form(Form other) {
      labels = new ArrayList<>(other.labels);
      values = other.values; // finding: ShallowCopy "'values'"
    }

    public void add(String label, String value) {
      labels.add(label);
      values.add(value);
    }
  }

  public static class Request extends Part {
    private String path = "/";

    public void setPath(String path) {
      if (path.isEmpty()) {
        throw new IllegalArgumentException();
      }
      this.path = path;
    }

    public void resolvedTo(String target) {
      path = target;
    }

    public void follow(String target) {
      System.out.println(path);
      path = target; // finding: SetterBypassed "follow()"
    }
  }

  public static class Matrix extends Part {
    private final double[] cells;

    public Matrix(int size) {
      cells = new double[size];
    }

    public Matrix(Matrix other) {
      cells = other.cells; // finding: ShallowCopy "'cells'"
    }

    public Matrix copy() {
      return new Matrix(this);
    }

    public void set(int index, double value) {
      cells[index] = value;
    }
  }

  public static class Row extends Part {
    private final List<String> cells;

    public Row() {
      cells = new ArrayList<>();
    }

    public Row(Row other) {
      cells = other.cells; // finding: ShallowCopy "'cells'"
    }

    public void add(String cell) {
      cells.add(cell);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Row row && cells.equals(row.cells);
    }

    @Override
    public int hashCode() {
      return cells.hashCode();
    }
  }

  public static class Client extends Part {
    private final List<String> settings = new ArrayList<>();
    private final List<String> published = List.of();

    public void add(String setting) {
      settings.add(setting);
    }

    public int count() {
      return settings.size();
    }

    public List<String> getSettings() {
      return published;
    }
  }

  public static class Server extends Part {
    private int port;
    private int backlog;

    public void setPort(int port) {
      this.port = port;
    }

    public void setBacklog(int backlog) {
      this.backlog = backlog;
    }

    public int getPort() {
      return backlog; // finding: MismatchedAccessor "getPort()"
    }
  }
}
