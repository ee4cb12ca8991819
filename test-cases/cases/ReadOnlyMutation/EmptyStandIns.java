package readonlymutation;

import com.google.common.base.MoreObjects;
import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class EmptyStandIns {
  interface Loader {
    void load(Route route);
  }

  static class Route {
    private final Map<String, List<String>> byTag = new HashMap<>();
    private List<String> legs = new ArrayList<>();
    private List<String> stops;
    private Map<String, String> labels;
    private String error;
    private String name;
    private boolean enabled;

    List<String> getStops() {
      return stops == null || stops.isEmpty() ? Collections.emptyList() : stops;
    }

    List<String> getCalls() {
      List<String> calls = List.of();
      if (null != stops) {
        calls = stops;
      }
      return calls;
    }

    List<String> getHalts() {
      if (!hasStops()) {
        return Collections.emptyList();
      }
      return stops;
    }

    List<String> getVisits() {
      return orEmpty(stops);
    }

    List<String> getPauses() {
      return MoreObjects.firstNonNull(stops, Collections.emptyList());
    }

    List<String> getTagged(String tag) {
      List<String> tagged = byTag.get(tag);
      return tagged != null ? tagged : Collections.emptyList();
    }

    Map<String, String> getLabels() {
      return labels == null ? Collections.emptyMap() : labels;
    }

    List<String> getLegs() {
      return legs == null ? Collections.emptyList() : legs;
    }

    List<String> getLegsIfEnabled() {
      return enabled ? legs : Collections.emptyList();
    }

    List<String> getLegsUnlessFailed() {
      return error != null ? Collections.emptyList() : legs;
    }

    boolean hasStops() {
      return stops != null;
    }

    void setStops(List<String> stops) {
      this.stops = stops;
    }

    void setLabels(Map<String, String> labels) {
      this.labels = labels;
    }

    void setName(String name) {
      this.name = name;
    }

    void addIfStarted(String stop) {
      if (stops != null) {
        getStops().add(stop);
      }
    }

    private static <T> List<T> orEmpty(List<T> list) {
      return list == null ? Collections.emptyList() : list;
    }
  }

  void nothingThere(Route route, Map<String, List<String>> groups, List<String> more) {
    route.getTagged("a").add("b"); // finding: ReadOnlyMutation "Route.getTagged()"
    route.setName("a");
    route.getStops().addAll(more); // finding: ReadOnlyMutation "when it has no elements"
    route.getCalls().add("a"); // finding: ReadOnlyMutation "Route.getCalls()"
    route.getHalts().add("a"); // finding: ReadOnlyMutation "Route.getHalts()"
    route.getVisits().add("a"); // finding: ReadOnlyMutation "Route.getVisits()"
    route.getPauses().add("a"); // finding: ReadOnlyMutation "Route.getPauses()"
    groups.getOrDefault("a", List.of()).add("b"); // finding: ReadOnlyMutation "Map.getOrDefault()"
    Collections.sort(route.getCalls()); // finding: ReadOnlyMutation "Collections.sort()"
  }

  void anEmptyOnePassesTheTest(Route route, String stop) {
    List<String> stops = route.getStops();
    if (stops != null && !stops.contains(stop)) {
      stops.add(stop); // finding: ReadOnlyMutation "Route.getStops()"
    }
    List<String> calls = route.getCalls();
    if (calls.isEmpty()) {
      calls.add(stop); // finding: ReadOnlyMutation "Route.getCalls()"
    }
    Map<String, String> labels = route.getLabels();
    if (labels.get(stop) == null) {
      labels.put(stop, ""); // finding: ReadOnlyMutation "Route.getLabels()"
    }
  }

  void anEmptyOneFailsTheTest(Route route, String stop) {
    List<String> calls = route.getCalls();
    if (calls.contains(stop)) {
      calls.remove(stop);
    }
    if (calls.size() > 1) {
      Collections.sort(calls);
    }
    if (calls.indexOf(stop) >= 0) {
      calls.add(stop);
    }
    for (int i = 0; i < calls.size(); i++) {
      calls.set(i, stop);
    }
    Map<String, String> labels = route.getLabels();
    if (labels.get(stop) != null) {
      labels.put(stop, "");
    }
  }

  void comparedWithTheConstant(Route route) {
    Map<String, String> labels = route.getLabels();
    if (labels == Collections.EMPTY_MAP) {
      throw new IllegalStateException("no labels");
    }
    labels.put("a", "b");
  }

  void testedInLambda(Route route, List<String> closed) {
    List<String> calls = route.getCalls();
    closed.forEach(
        stop -> {
          if (calls.contains(stop)) {
            calls.remove(stop);
          }
        });
  }

  void walkedInLambda(Route route) {
    Map<String, String> labels = route.getLabels();
    labels.forEach((key, label) -> labels.put(key, label.trim()));
  }

  void keyTested(Map<String, List<String>> groups) {
    if (groups.containsKey("a")) {
      groups.getOrDefault("a", List.of()).add("b");
    }
  }

  void checked(Route route) {
    Preconditions.checkState(route.hasStops());
    route.getStops().add("a");
  }

  void earlierResultTested(Route route) {
    Preconditions.checkState(!route.getStops().isEmpty());
    route.getStops().add("a");
  }

  void filledOutOfSight(Route route, Loader loader) {
    loader.load(route);
    route.getStops().add("a");
  }

  void neverNull(Route route) {
    route.getLegs().add("a");
  }

  void chosenByOtherState(Route route) {
    route.getLegsIfEnabled().add("a");
    route.getLegsUnlessFailed().add("a");
  }

  void noElementToMove(Route route) {
    Collections.reverse(route.getCalls());
    Collections.shuffle(route.getCalls());
  }

  void putsBackItsOwnElements(Route route) {
    List<String> stops = route.getStops();
    List<String> kept = new ArrayList<>();
    for (String stop : stops) {
      if (!stop.isEmpty()) {
        kept.add(stop);
      }
    }
    stops.clear();
    stops.addAll(kept);
  }
}
