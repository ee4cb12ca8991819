package readonlymutation;

import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.UnmodifiableView;

/** Its implementations are known without a permits clause. */
sealed interface Menu {
  List<String> dishes();

  List<String> extras();

  interface Prices {
    @UnmodifiableView
    Map<String, Integer> getPrices();
  }
}

record SetMenu(List<String> dishes, List<String> extras) implements Menu {
  SetMenu {
    dishes = List.copyOf(dishes);
  }
}

final class DailyMenu implements Menu {
  @Override
  public List<String> dishes() {
    return List.of("soup", "bread");
  }

  @Override
  public List<String> extras() {
    return List.of("salt");
  }

  static void inTheSameFile(Menu menu) {
    menu.dishes().add("a"); // finding: ReadOnlyMutation "Menu.dishes()"
  }
}
