package dev.propriety.spotbugs;

import dev.propriety.core.Analysis;
import dev.propriety.core.Diagnostics;
import dev.propriety.core.baseline.Baseline;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.files.UserFileException;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.SystemProperties;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import edu.umd.cs.findbugs.ba.XClass;
import edu.umd.cs.findbugs.classfile.ClassDescriptor;
import edu.umd.cs.findbugs.classfile.Global;
import edu.umd.cs.findbugs.classfile.IAnalysisCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the detectors of one SpotBugs run share. It lives in that run's analysis cache and ends with
 * it.
 *
 * <p>SpotBugs visits nested classes on their own and in any order. The first visit checks the whole
 * top-level class, and each finding waits until its own class is visited.
 */
final class SharedRun {
  private final Catalogue catalogue;
  private final Baseline baseline;
  private final StoredBugs stored;
  private final Diagnostics log;
  private final ClassFileTypes types;
  private final Set<String> visited = new HashSet<>();
  private final Set<String> checked = new HashSet<>();
  private final Map<Rule, Map<String, List<Finding>>> waiting = new LinkedHashMap<>();
  private @Nullable List<String> oversized;

  private SharedRun(IAnalysisCache cache, BugReporter reporter) {
    try {
      catalogue = Catalogue.load(SystemProperties.getProperty(Catalogue.PROPERTY));
      baseline = Baseline.load(SystemProperties.getProperty(Baseline.PROPERTY));
    } catch (UserFileException e) {
      // SpotBugs goes on after an exception in a visit, but not after one in a constructor.
      reporter.logError("Propriety: " + e.getMessage());
      throw e;
    }
    stored = new StoredBugs();
    log = new SpotBugsLog(reporter);
    types = new ClassFileTypes(new ClassPathBytes(cache.getClassPath()), log);
  }

  static SharedRun current(BugReporter reporter) {
    IAnalysisCache cache = Global.getAnalysisCache();
    SharedRun run = cache.getOptionalDatabase(SharedRun.class);
    if (run == null) {
      run = new SharedRun(cache, reporter);
      cache.eagerlyPutDatabase(SharedRun.class, run);
    }
    return run;
  }

  /** Gives the run's own instance of the rule, since two detectors may ask for the same one. */
  synchronized Rule enable(Rule rule) {
    for (Rule enabled : waiting.keySet()) {
      if (enabled.name().equals(rule.name())) {
        return enabled;
      }
    }
    waiting.put(rule, new HashMap<>());
    return rule;
  }

  StoredBugs stored() {
    return stored;
  }

  /** The findings of an enabled rule in one class, without those in its nested classes. */
  synchronized List<Finding> takeFindings(Rule rule, String className) {
    if (visited.add(className) && !checked.contains(className)) {
      checkOutermostAround(className);
    }
    Map<String, List<Finding>> byClass = waiting.get(rule);
    List<Finding> findings = byClass == null ? null : byClass.remove(className);
    return findings == null ? List.of() : findings;
  }

  private void checkOutermostAround(String className) {
    try {
      TypeDecl type = types.find(className);
      // An enclosing class that is already marked has had its whole nest checked.
      while (checked.add(type == null ? className : type.name()) && type != null) {
        String enclosing = type.details().enclosingType();
        TypeDecl outer = enclosing == null ? null : types.find(enclosing);
        if (outer == null) {
          check(type.name());
          return;
        }
        type = outer;
      }
    } catch (RuntimeException e) {
      checked.add(className);
      log.internalError(Diagnostics.INTERNAL_ERROR + " in " + className + ": " + e, e);
    }
  }

  private void check(String outermost) {
    Analysis analysis = new Analysis(outermost, types, catalogue, log);
    for (Map.Entry<Rule, Map<String, List<Finding>>> entry : waiting.entrySet()) {
      Rule rule = entry.getKey();
      for (Finding finding : analysis.newAmong(analysis.findings(rule), rule, baseline)) {
        List<Finding> findings = entry.getValue().get(finding.type().name());
        if (findings == null) {
          findings = new ArrayList<>();
          entry.getValue().put(finding.type().name(), findings);
        }
        findings.add(finding);
      }
    }
  }

  /** The application's classes that SpotBugs finds too big to visit. */
  synchronized List<String> oversizedClasses() {
    if (oversized == null) {
      AnalysisContext context = AnalysisContext.currentAnalysisContext();
      oversized = new ArrayList<>();
      for (XClass candidate : List.copyOf(context.getSubtypes2().getXClassCollection())) {
        ClassDescriptor descriptor = candidate.getClassDescriptor();
        if (context.isApplicationClass(descriptor)
            && !visited.contains(descriptor.getDottedClassName())
            && context.isTooBig(descriptor)) {
          oversized.add(descriptor.getDottedClassName());
        }
      }
      Collections.sort(oversized);
    }
    return oversized;
  }
}
