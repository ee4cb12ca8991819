package dev.propriety.core.baseline;

import dev.propriety.core.model.Program;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The findings that a user has recorded, and does not want to see again. Immutable. */
public final class Baseline {
  /** The system property that names the file. */
  public static final String PROPERTY = "propriety.baseline";

  /** Internal: with this system property, lint gets each finding's entry behind its message. */
  public static final String SHOW_ENTRIES = "propriety.internal.entries";

  /** Stands between a message and its entry. */
  public static final String ENTRY_MARK = " #entry ";

  private final Map<String, Integer> counts;
  private final boolean showsEntries = Boolean.getBoolean(SHOW_ENTRIES);

  private Baseline(Map<String, Integer> counts) {
    this.counts = counts;
  }

  /**
   * A blank name, which is what an unset build property gives, names no file and hides nothing.
   *
   * @throws UserFileException if the file is missing or wrong
   */
  public static Baseline load(@Nullable String file) {
    if (file == null || file.isBlank()) {
      return new Baseline(Map.of());
    }
    BaselineFile lines = new BaselineFile();
    lines.read(file);
    return new Baseline(lines.counts());
  }

  /** Of the findings that share an entry, the first are hidden, as many as are recorded. */
  public List<Finding> newAmong(List<Finding> findings, Rule rule, Program program) {
    if (findings.isEmpty() || (counts.isEmpty() && !showsEntries)) {
      return findings;
    }
    Map<String, Integer> seen = new HashMap<>();
    List<Finding> unrecorded = new ArrayList<>();
    for (Finding finding : findings) {
      String entry = BaselineEntry.of(finding, rule, program);
      int occurrence = seen.getOrDefault(entry, 0) + 1;
      seen.put(entry, occurrence);
      if (occurrence > counts.getOrDefault(entry, 0)) {
        unrecorded.add(showsEntries ? finding.withRemark(ENTRY_MARK + entry) : finding);
      }
    }
    return unrecorded;
  }
}
