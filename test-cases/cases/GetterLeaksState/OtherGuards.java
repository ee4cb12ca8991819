package getterleaksstate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

public class OtherGuards {
  public interface Listener {
    void changed();
  }

  private final List<Listener> listeners = new ArrayList<>();
  private final List<String> removable = new ArrayList<>();
  private final Set<String> unique = new HashSet<>();
  private final List<String> viaGetter = new ArrayList<>();
  private final List<String> frozen = new ArrayList<>();
  private final List<String> looped = new ArrayList<>();
  private final int[] varargs;
  private final List<String> built;
  private Date due;
  private boolean sealed;

  public OtherGuards(Builder builder, int... varargs) {
    this.varargs = Arrays.copyOf(varargs, varargs.length);
    this.built = new ArrayList<>(builder.items);
  }

  public void remove(String item) {
    if (removable.remove(item)) {
      for (Listener listener : listeners) {
        listener.changed();
      }
    }
  }

  public void addUnique(String item) {
    if (!unique.add(item)) {
      throw new IllegalArgumentException("duplicate");
    }
  }

  public void addViaGetter(String item) {
    getViaGetter().add(Objects.requireNonNull(item).trim());
  }

  public void addUnlessSealed(String item) {
    if (sealed) {
      throw new IllegalStateException();
    }
    frozen.add(item);
  }

  public void addEach(List<String> items) {
    for (String item : items) {
      if (item.isEmpty()) {
        throw new IllegalArgumentException();
      }
      looped.add(item);
    }
  }

  public void setDue(Date due) {
    this.due = due == null ? null : (Date) due.clone();
  }

  public List<String> getRemovable() {
    return removable; // finding: GetterLeaksState "the notification in remove()"
  }

  public Set<String> getUnique() {
    return unique; // finding: GetterLeaksState "the check in addUnique()"
  }

  public List<String> getViaGetter() {
    return viaGetter; // finding: GetterLeaksState "the check in addViaGetter()"
  }

  public List<String> getFrozen() {
    return frozen; // finding: GetterLeaksState "the check in addUnlessSealed()"
  }

  public List<String> getLooped() {
    return looped; // finding: GetterLeaksState "the check in addEach()"
  }

  public int[] getVarargs() {
    return varargs; // finding: GetterLeaksState "copies it"
  }

  public List<String> getBuilt() {
    return built; // finding: GetterLeaksState "copies it"
  }

  public Date getDue() {
    return Objects.requireNonNull(due); // finding: GetterLeaksState "setDue() copies it"
  }

  public static class Builder {
    private final List<String> items = new ArrayList<>();
  }
}
