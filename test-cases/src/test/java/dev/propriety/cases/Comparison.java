package dev.propriety.cases;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One analyzer's findings in one case, paired with the case's markers. */
final class Comparison {
  private final CaseFile file;
  private final Analyzer analyzer;
  private final List<Finding> unmarked;

  /** By the marker's index, since a line may hold two equal markers. */
  private final Map<Integer, Finding> paired = new HashMap<>();

  Comparison(CaseFile file, Analyzer analyzer, List<Finding> findings) {
    this.file = file;
    this.analyzer = analyzer;
    this.unmarked = new ArrayList<>(findings.stream().filter(file::counts).toList());
    // Longer texts choose first, so that a vague marker does not take a precise one's finding.
    List<Integer> order =
        IntStream.range(0, file.markers().size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> -marker(index).fragment().length()))
            .toList();
    order.stream().filter(index -> !differs(marker(index))).forEach(index -> pair(index, true));
    order.stream()
        .filter(index -> marker(index).states(analyzer, Marker.Difference.OTHER_LINE))
        .forEach(index -> pair(index, false));
    order.stream()
        .filter(index -> differs(marker(index)) && !paired.containsKey(index))
        .forEach(index -> pair(index, true));
  }

  /** Where this analyzer departs from the markers, or from the others' full messages. */
  List<String> failures(Collection<Comparison> all) {
    List<String> failures = new ArrayList<>(file.malformed());
    for (int index = 0; index < file.markers().size(); index++) {
      Marker marker = marker(index);
      Finding finding = paired.get(index);
      if (finding == null) {
        if (!marker.states(analyzer, Marker.Difference.MISSING)) {
          failures.add(at(marker.line()) + "missing " + marker);
        }
      } else if (differs(marker) && finding.line() == marker.line()) {
        failures.add(at(marker.line()) + "the stated difference no longer holds for " + marker);
      } else {
        otherWording(index, finding, all).ifPresent(failures::add);
      }
    }
    for (Finding finding : unmarked) {
      failures.add(at(finding.line()) + "unmarked " + finding.rule() + ": " + finding.message());
    }
    return failures;
  }

  private Optional<String> otherWording(int index, Finding own, Collection<Comparison> all) {
    return all.stream()
        .map(other -> other.paired.get(index))
        .filter(other -> other != null && !other.message().equals(own.message()))
        .findFirst()
        .map(
            other ->
                "%ssays \"%s\" but %s says \"%s\""
                    .formatted(
                        at(marker(index).line()),
                        own.message(),
                        other.analyzer().title(),
                        other.message()));
  }

  private void pair(int index, boolean onItsLine) {
    Marker marker = marker(index);
    unmarked.stream()
        .filter(finding -> marker.describes(finding))
        .filter(finding -> (finding.line() == marker.line()) == onItsLine)
        .findFirst()
        .ifPresent(
            finding -> {
              paired.put(index, finding);
              unmarked.remove(finding);
            });
  }

  private boolean differs(Marker marker) {
    return marker.differences().containsKey(analyzer);
  }

  private Marker marker(int index) {
    return file.markers().get(index);
  }

  private String at(int line) {
    return file.path().getFileName() + ":" + line + ": ";
  }
}
