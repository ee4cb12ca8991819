package shallowcopy;

import java.util.ArrayList;
import java.util.List;
import shallowcopy.lib.Element;
import shallowcopy.lib.Source;

public class WhoCanCopy {
  static class NotCloneable {
    private final List<String> names = new ArrayList<>();

    void add(String name) {
      names.add(name);
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class ProtectedClone implements Cloneable {
    private final List<String> names = new ArrayList<>();

    void add(String name) {
      names.add(name);
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'names'"
    }
  }

  static class PrivateForAView {
    private final List<String> names;

    private PrivateForAView(PrivateForAView other) {
      names = other.names;
    }

    void add(String name) {
      names.add(name);
    }

    static class View extends PrivateForAView {
      View(PrivateForAView viewed) {
        super(viewed);
      }
    }
  }

  static class PrivateForACopy {
    private final List<String> names;

    private PrivateForACopy(PrivateForACopy other) {
      names = other.names; // finding: ShallowCopy "'names'"
    }

    PrivateForACopy snapshot() {
      return new PrivateForACopy(this);
    }

    void add(String name) {
      names.add(name);
    }
  }

  public static class ProtectedForAView {
    private final List<String> names;

    public ProtectedForAView(List<String> names) {
      this.names = new ArrayList<>(names);
    }

    protected ProtectedForAView(ProtectedForAView other) {
      names = other.names;
    }

    public ProtectedForAView duplicate() {
      return new ProtectedForAView(names);
    }

    public void add(String name) {
      names.add(name);
    }
  }

  static class OffersADeepCopyToo implements Cloneable {
    private final List<String> names = new ArrayList<>();

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }

    OffersADeepCopyToo deepCopy() {
      OffersADeepCopyToo copy = new OffersADeepCopyToo();
      copy.names.addAll(names);
      return copy;
    }

    void add(String name) {
      names.add(name);
    }
  }

  static class OnlyItsConstructorCopies implements Cloneable {
    private final List<String> names;

    OnlyItsConstructorCopies(OnlyItsConstructorCopies other) {
      names = new ArrayList<>(other.names);
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone(); // finding: ShallowCopy "'names'"
    }

    void add(String name) {
      names.add(name);
    }
  }

  public static class HiddenFromItsUsers {
    private final List<String> names;

    HiddenFromItsUsers(HiddenFromItsUsers other) {
      names = other.names;
    }

    public void add(String name) {
      names.add(name);
    }
  }

  public static class UsedWithinThePackage {
    private final List<String> names;

    UsedWithinThePackage(UsedWithinThePackage other) {
      names = other.names; // finding: ShallowCopy "'names'"
    }

    void add(String name) {
      names.add(name);
    }
  }

  abstract static class Phase {
    private final List<String> notes;

    Phase(Phase earlier) {
      notes = earlier.notes;
    }

    void note(String text) {
      notes.add(text);
    }
  }

  static class InheritsABareClone extends Element {
    private final List<String> names = new ArrayList<>();

    void add(String name) {
      names.add(name);
    }
  }

  static class ClaimsTheBareClone extends Element implements Cloneable {
    private final List<String> names = new ArrayList<>(); // finding: ShallowCopy "inherits Element.clone()"

    void add(String name) {
      names.add(name);
    }
  }

  static class InheritsACarefulClone extends Source {
    private final List<String> names = new ArrayList<>(); // finding: ShallowCopy "inherits Source.clone()"

    void add(String name) {
      names.add(name);
    }
  }

  /** Its users know only the interface, and cannot make the copy. */
  static class Upgraded implements shallowcopy.lib.Exchange {
    private final java.util.List<String> cookies;

    Upgraded() {
      cookies = new java.util.ArrayList<>();
    }

    Upgraded(Upgraded replaced) {
      cookies = replaced.cookies;
    }

    @Override
    public void addCookie(String cookie) {
      cookies.add(cookie);
    }
  }
}
