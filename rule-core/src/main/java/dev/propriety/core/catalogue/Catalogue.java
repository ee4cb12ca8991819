package dev.propriety.core.catalogue;

import dev.propriety.core.files.UserFileException;
import dev.propriety.core.memo.Memo;
import dev.propriety.core.symbols.MethodRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The built-in entries and a user's. Thread-safe; load one for each analysis run. */
public final class Catalogue {
  /** The system property that names a user's file. */
  public static final String PROPERTY = "propriety.catalogue";

  private final BuiltInEntries builtIn;
  private final List<Entry> userEntries;

  private final Memo<String, Candidates> byMethodName =
      new Memo<>(/* threadSafe= */ true) {
        @Override
        protected Candidates compute(String name) {
          return collect(name);
        }
      };

  private final Memo<String, List<Entry>> byTypeName =
      new Memo<>(/* threadSafe= */ true) {
        @Override
        protected List<Entry> compute(String name) {
          return collectType(name);
        }
      };
  private @Nullable TypeEntries typeEntries;

  /** The JDK is the same for every class of a run, so its verdicts are worked out once. */
  final Map<String, Verdicts> onJdkTypes = new ConcurrentHashMap<>();

  final Map<MethodRef, Verdicts> onJdkMethods = new ConcurrentHashMap<>();

  /** An annotation has no supertypes that could differ. */
  final Map<String, Verdicts> onAnnotations = new ConcurrentHashMap<>();

  private Catalogue(BuiltInEntries builtIn, List<Entry> userEntries) {
    this.builtIn = builtIn;
    this.userEntries = userEntries;
  }

  /**
   * Loads the built-in entries and, if one is named, the user's file on top of them. A blank name,
   * which is what an unset build property gives, names none.
   *
   * @throws UserFileException if that file is missing or wrong
   */
  public static Catalogue load(@Nullable String userFile) {
    Keywords keywords = new Keywords();
    List<Entry> userEntries =
        userFile == null || userFile.isBlank() ? List.of() : UserFile.read(userFile, keywords);
    return new Catalogue(new BuiltInEntries(keywords), userEntries);
  }

  Candidates forMethodsNamed(String name) {
    return byMethodName.get(name);
  }

  private synchronized Candidates collect(String name) {
    List<Entry> near = builtIn.near(name);
    near.addAll(userEntries);
    List<Entry> entries = new ArrayList<>();
    long traits = 0;
    for (Entry entry : near) {
      MethodPattern pattern = entry.method();
      if (pattern != null && pattern.name().matches(name)) {
        entries.add(entry);
        traits |= entry.grants() | entry.denies();
      }
    }
    return entries.isEmpty() ? Candidates.NONE : new Candidates(entries, traits);
  }

  /** The entries that name this very type, given by its binary name. */
  List<Entry> forType(String name) {
    return byTypeName.get(name);
  }

  private synchronized List<Entry> collectType(String name) {
    if (typeEntries == null) {
      List<Entry> all = new ArrayList<>(builtIn.typePatterns());
      all.addAll(userEntries);
      typeEntries = new TypeEntries(all);
    }
    String sourceName = Entry.sourceName(name);
    List<Entry> found = new ArrayList<>(builtIn.aboutType(sourceName));
    found.addAll(builtIn.aboutType("*." + sourceName.substring(sourceName.lastIndexOf('.') + 1)));
    typeEntries.addMatches(sourceName, found);
    return List.copyOf(found);
  }

  /** The entries that fit a method's name, whatever their type, and the traits they mention. */
  record Candidates(List<Entry> entries, long traits) {
    static final Candidates NONE = new Candidates(List.of(), 0);
  }
}
