package dev.propriety.pmd;

import dev.propriety.core.Diagnostics;
import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.TypeSource;
import dev.propriety.core.rule.Rule;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import net.sourceforge.pmd.lang.LanguageProcessor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the rules and threads of one PMD run share. */
final class Run implements Diagnostics {
  private static final Logger LOG = LoggerFactory.getLogger("dev.propriety");

  /** With fewer, the same class files are parsed again; twice as many add 6% to a small heap. */
  private static final int CACHED_TYPES = 32;

  /**
   * PMD has no place for a run's data, but makes one processor for each run. Both sides are weak:
   * only the rule copies that PMD's threads use keep a run alive.
   */
  private static final Map<LanguageProcessor, WeakReference<Run>> CURRENT = new WeakHashMap<>();

  /** Apart from the run, which may be collected between a rule's set-up and its first file. */
  private static final Map<LanguageProcessor, Set<String>> RULE_NAMES = new WeakHashMap<>();

  private final Set<String> ruleNames;
  private final TypeSource compiledTypes;
  private final Map<@Nullable String, Catalogue> catalogues = new HashMap<>();
  private final Map<@Nullable String, Baseline> baselines = new HashMap<>();
  private final Set<String> notices = ConcurrentHashMap.newKeySet();

  private Run(LanguageProcessor processor) {
    ruleNames = ruleNamesOf(processor);
    compiledTypes = new ClassFileTypes(new AuxClasspath(processor), this, CACHED_TYPES);
  }

  static Run of(LanguageProcessor processor) {
    synchronized (CURRENT) {
      WeakReference<Run> known = CURRENT.get(processor);
      Run run = known == null ? null : known.get();
      if (run == null) {
        run = new Run(processor);
        CURRENT.put(processor, new WeakReference<>(run));
      }
      return run;
    }
  }

  /** Notes that the rule takes part in the processor's run. */
  static void enrol(Rule rule, LanguageProcessor processor) {
    ruleNamesOf(processor).add(rule.name());
  }

  private static Set<String> ruleNamesOf(LanguageProcessor processor) {
    synchronized (RULE_NAMES) {
      RULE_NAMES.putIfAbsent(processor, ConcurrentHashMap.newKeySet());
      return RULE_NAMES.get(processor);
    }
  }

  /** A new set of the rules that take part. */
  Set<String> ruleNames() {
    return new HashSet<>(ruleNames);
  }

  TypeSource compiledTypes() {
    return compiledTypes;
  }

  synchronized Catalogue catalogue(@Nullable String userFile) {
    Catalogue catalogue = catalogues.get(userFile);
    if (catalogue == null) {
      catalogue = Catalogue.load(userFile);
      catalogues.put(userFile, catalogue);
    }
    return catalogue;
  }

  synchronized Baseline baseline(@Nullable String file) {
    Baseline baseline = baselines.get(file);
    if (baseline == null) {
      baseline = Baseline.load(file);
      baselines.put(file, baseline);
    }
    return baseline;
  }

  /** The analysis that asked for the class catches this, and reports it for its own file. */
  @Override
  public void internalError(String text, Throwable cause) {
    throw new IllegalStateException(text, cause);
  }

  @Override
  public void noticeOnce(String topic, String text) {
    if (notices.add(topic)) {
      LOG.warn("{}", text);
    }
  }

  /** Findings that need another file's code vanish without the classes, so the user is told. */
  void noticeIfNotCompiled(String type) {
    if (!notices.contains(MISSING_CLASSES) && compiledTypes.find(type) == null) {
      noticeOnce(
          MISSING_CLASSES,
          NOT_COMPILED
              + ", such as "
              + type
              + ", are not on PMD's aux classpath, so findings that depend on another file are"
              + " missed. Compile first, as in 'mvn compile pmd:check'.");
    }
  }
}
