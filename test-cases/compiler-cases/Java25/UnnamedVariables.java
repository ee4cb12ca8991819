package java25;

import module java.base;

class UnnamedVariables {
  record Pallet(BeforeSuper.Crate crate, int height) {}

  void patterns(Object value, List<String> names) {
    switch (value) {
      case Pallet(var crate, _) -> crate.getItems().clear(); // finding: LostMutation "getItems()"
      case String _, Integer _ -> names.forEach(_ -> {});
      default -> {}
    }
  }

  void variables(BeforeSuper.Crate crate, List<String> names) {
    for (String _ : names) {
      try (var _ = new StringReader("")) {
        crate.getItems().add("more"); // finding: LostMutation "getItems()"
      } catch (IllegalStateException _) {
        var _ = names.size();
      }
    }
  }
}
