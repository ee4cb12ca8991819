package shallowcopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shallowcopy.lib.Query;

public class SignsOfIntent {
  /** The clone that it inherits shares the superclass's list too. */
  public static class MappedQuery extends Query {
    private final List<String> mappings = new ArrayList<>();

    public void addMapping(String mapping) {
      mappings.add(mapping);
    }
  }

  public static class ChangedBySubclassesOnly implements Cloneable {
    private final Map<String, String> operators = new HashMap<>();

    protected void addOperator(String name, String text) {
      operators.put(name, text);
    }

    @Override
    public ChangedBySubclassesOnly clone() throws CloneNotSupportedException {
      return (ChangedBySubclassesOnly) super.clone();
    }
  }

  public static class ChangedThroughAProtectedStep implements Cloneable {
    private final Map<String, String> operators = new HashMap<>();

    protected void addOperator(String name, String text) {
      operators.put(name, text);
    }

    public void define(String name) {
      addOperator(name, name);
    }

    @Override
    public ChangedThroughAProtectedStep clone() throws CloneNotSupportedException {
      return (ChangedThroughAProtectedStep) super.clone(); // finding: ShallowCopy "'operators'"
    }
  }

  public static class Scope {
    private final Map<String, String> functions;
    private int depth;

    public Scope() {
      functions = new HashMap<>();
    }

    private Scope(Scope outer) {
      functions = outer.functions;
    }

    public Scope(Scope outer, int depth) {
      this(outer);
      this.depth = depth;
    }

    public void define(String name, String body) {
      functions.put(name, body);
    }
  }

  public interface Store {
    void flush();
  }

  public static class SecondHandle {
    private final Map<String, String> states;
    private final List<String> opened;
    private final Store store;

    public SecondHandle(Store store) {
      this.states = new HashMap<>();
      this.opened = new ArrayList<>();
      this.store = store;
    }

    public SecondHandle(SecondHandle other) {
      states = other.states;
      opened = other.opened;
      store = other.store;
    }

    public void open(String name) {
      opened.add(name);
    }
  }

  public static class TwoSharedLists {
    private final List<String> to;
    private final List<String> cc;

    public TwoSharedLists() {
      to = new ArrayList<>();
      cc = new ArrayList<>();
    }

    public TwoSharedLists(TwoSharedLists other) {
      to = other.to; // finding: ShallowCopy "'to'"
      cc = other.cc;
    }

    public void addTo(String address) {
      to.add(address);
    }
  }
}
