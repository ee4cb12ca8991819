package dev.propriety.corpus.wide;

import dev.propriety.corpus.Label;
import dev.propriety.corpus.Row;
import dev.propriety.runner.Analyzer;
import java.util.Set;

/** Findings for the tests of this package. */
final class Rows {
  static final String LIBRARY = "org.example:shop:1";
  static final Label RIGHT = new Label(Label.Verdict.BUG, "lost-setting", "The copy differs.");
  static final Label WRONG = new Label(Label.Verdict.WRONG, "cursor", "It starts afresh.");

  private Rows() {}

  static Row bug(String type, int line) {
    return row("IncompleteCopy", type, line, "copy() leaves out 'f" + line + "'");
  }

  static Row design(String type, int line) {
    return row("PublicMutableField", type, line, "'f" + line + "' is public");
  }

  static Row row(String rule, String type, int line, String message) {
    return new Row(
        rule,
        "shop/" + type + ".java",
        type + ".copy",
        "f" + line,
        line,
        Set.of(Analyzer.SPOTBUGS),
        Label.NONE,
        message);
  }
}
