package dev.propriety.core.baseline;

import dev.propriety.core.files.LineFile;
import dev.propriety.core.files.UserFileException;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines of a baseline file. An entry stands once for each finding that it hides. */
public final class BaselineFile extends LineFile {
  public static final int FORMAT_VERSION = 1;

  private final Set<String> rules = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, List<String>> comments = new HashMap<>();
  private final List<String> looseComments = new ArrayList<>();

  /** An empty one, to {@link #read} a file into. */
  public BaselineFile() {
    super("baseline", FORMAT_VERSION);
    for (Rule rule : Rules.all()) {
      rules.add(rule.name());
    }
  }

  /** How often each entry stands. */
  public Map<String, Integer> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** The comments above the entry and behind it. */
  public List<String> commentsOn(String entry) {
    return comments.getOrDefault(entry, List.of());
  }

  /** The comments that belong to no entry, since a blank line or the end follows. */
  public List<String> generalComments() {
    List<String> all = new ArrayList<>(commentsOn(""));
    all.addAll(looseComments);
    return all;
  }

  @Override
  protected void accept(String line) {
    int comment = line.startsWith("#") ? 0 : line.indexOf(" #");
    List<String> words = new ArrayList<>(4);
    for (String word : (comment < 0 ? line : line.substring(0, comment)).split(" ", -1)) {
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    if (comment >= 0) {
      looseComments.add(line.substring(comment).trim());
    }
    String entry = String.join(" ", words);
    if (!words.isEmpty()) {
      check(words, entry);
      counts.put(entry, counts.getOrDefault(entry, 0) + 1);
    }
    if (!looseComments.isEmpty() && (comment < 0 || !words.isEmpty())) {
      List<String> all = new ArrayList<>(commentsOn(entry));
      all.addAll(looseComments);
      comments.put(entry, all);
      looseComments.clear();
    }
  }

  private void check(List<String> words, String entry) {
    if (!rules.contains(words.get(0))) {
      throw UserFileException.wrong("expected the name of a rule", words.get(0));
    }
    if (words.size() < 3 || words.size() > 4) {
      throw UserFileException.wrong(
          "expected a rule, a class, a member and perhaps a field", entry);
    }
    String member = words.get(2);
    if (member.contains("(") != member.endsWith(")")) {
      throw UserFileException.wrong(
          "expected a member such as 'move(int,int)', with no spaces", member);
    }
  }
}
