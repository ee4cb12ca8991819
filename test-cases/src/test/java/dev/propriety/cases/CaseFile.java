package dev.propriety.cases;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import dev.propriety.runner.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One case with its markers.
 *
 * @param rules the rules whose findings count in it
 * @param malformed what is wrong with its markers
 */
record CaseFile(Path path, Set<String> rules, List<Marker> markers, List<String> malformed) {
  static CaseFile parse(Path path, String folder, String text) {
    Set<String> all = Rules.all().stream().map(Rule::name).collect(Collectors.toSet());
    Set<String> rules = all.contains(folder) ? Set.of(folder) : all;
    List<Marker> markers = new ArrayList<>();
    List<String> malformed = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      String where = path.getFileName() + ":" + line + ": malformed marker: ";
      try {
        for (Marker marker : Marker.parse(line, lines.get(line - 1))) {
          if (rules.contains(marker.rule())) {
            markers.add(marker);
          } else {
            malformed.add(where + "only " + folder + " counts in this folder");
          }
        }
      } catch (IllegalArgumentException e) {
        malformed.add(where + e.getMessage());
      }
    }
    return new CaseFile(path, rules, markers, malformed);
  }

  boolean counts(Finding finding) {
    return finding.file().equals(path) && rules.contains(finding.rule());
  }
}
