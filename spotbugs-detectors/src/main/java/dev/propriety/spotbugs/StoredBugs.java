package dev.propriety.spotbugs;

import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.SortedBugCollection;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bugs in SpotBugs' own baselines. Older ones hold a repeat under the first one's hash, and a
 * message without its remark. Such a finding must be reported in that form to stay hidden.
 */
final class StoredBugs {
  private @Nullable Map<String, Integer> counts;

  /** How many stored bugs have the hash. The files are read at the first question. */
  synchronized int countOf(String hash) {
    if (counts == null) {
      counts = new HashMap<>();
      Project project = AnalysisContext.currentAnalysisContext().getSourceFinder().getProject();
      for (Map.Entry<String, Boolean> file :
          project.getConfiguration().getExcludeBugsFiles().entrySet()) {
        if (file.getValue()) {
          count(file.getKey(), counts);
        }
      }
    }
    return counts.getOrDefault(hash, 0);
  }

  private static void count(String file, Map<String, Integer> counts) {
    SortedBugCollection bugs = new SortedBugCollection(new Project());
    try {
      bugs.readXML(file);
    } catch (Exception unreadable) {
      // SpotBugs has read the same file, and has reported that.
      return;
    }
    for (BugInstance bug : bugs.getCollection()) {
      counts.put(bug.getInstanceHash(), counts.getOrDefault(bug.getInstanceHash(), 0) + 1);
    }
  }
}
