package recursiveaccessor;

import java.util.function.Supplier;

class EndingCalls {
  private EndingCalls parent;
  private String name;
  private int size;

  String getRoot() {
    return parent.getRoot();
  }

  String getName() {
    if (name == null) {
      name = "";
      return getName();
    }
    return name;
  }

  int getSize() {
    return getSize(1);
  }

  int getSize(int factor) {
    return size * factor;
  }

  void setSize(int size) {
    if (size < 0) {
      setSize(0);
      return;
    }
    this.size = size;
  }

  void setSize(String size) {
    setSize(Integer.parseInt(size));
  }

  int getParsed() {
    try {
      return Integer.parseInt(name);
    } catch (NumberFormatException e) {
      name = "0";
      return getParsed();
    }
  }

  Supplier<Object> getSupplier() {
    return () -> getSupplier();
  }

  EndingCalls getView() {
    return new EndingCalls() {
      @Override
      String getName() {
        return EndingCalls.this.getName();
      }
    };
  }

  static class Derived extends EndingCalls {
    @Override
    String getName() {
      return super.getName().trim();
    }
  }

  abstract static class Angle {
    double getDegrees() {
      return Math.toDegrees(getRadians());
    }

    double getRadians() {
      return Math.toRadians(getDegrees());
    }
  }
}
