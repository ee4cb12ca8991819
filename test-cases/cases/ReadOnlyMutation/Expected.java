package readonlymutation;

import java.util.List;

class Expected {
  interface Executable {
    void execute() throws Throwable;
  }

  interface Assertions {
    void assertThrows(Class<? extends Throwable> expected, Runnable code);

    void assertThatThrownBy(Executable code);
  }

  void caught(Order order) {
    try {
      order.getItems().add("a");
      throw new AssertionError();
    } catch (UnsupportedOperationException expected) {
      // The list is read-only.
    }
  }

  void asserted(Order order, Assertions assertions) {
    List<String> items = order.getItems();
    assertions.assertThrows(UnsupportedOperationException.class, () -> items.add("a"));
    assertions.assertThrows(UnsupportedOperationException.class, items::clear);
    assertions.assertThatThrownBy(() -> order.getItems().add("a"));
    assertions.assertThatThrownBy(() -> clear(order));
    assertions.assertThatThrownBy(
        new Executable() {
          @Override
          public void execute() {
            order.getItems().add("a");
          }
        });
    assertFails(() -> order.getItems().add("a"));
  }

  private static void clear(Order order) {
    order.getItems().clear();
  }

  private static void assertFails(Runnable code) {
    try {
      code.run();
    } catch (UnsupportedOperationException expected) {
      return;
    }
    throw new AssertionError();
  }
}
