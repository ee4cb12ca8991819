package dev.propriety.core.catalogue;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies the catalogue to a program: an entry holds for subtypes and overriding methods. No class
 * is read for a method whose name no entry gives the trait in question. Not thread-safe.
 */
public final class ApiFacts {
  private final Catalogue catalogue;
  private final Program program;
  private final Inheritance inheritance;
  private final Overrides overrides;
  private final Map<MethodRef, ApiMethod> methods = new HashMap<>();
  private final Map<String, Matches> types = new HashMap<>();
  private final Map<String, Map<String, String>> supertypes = new HashMap<>();

  public ApiFacts(Catalogue catalogue, Program program) {
    this.catalogue = catalogue;
    this.program = program;
    this.inheritance = new Inheritance(program);
    this.overrides = new Overrides(this, program);
  }

  public ApiMethod of(MethodRef method) {
    Catalogue.Candidates candidates = catalogue.forMethodsNamed(method.name());
    if (candidates.traits() == 0) {
      // It will never look anything up, so there is nothing to remember.
      return new ApiMethod(this, method, candidates);
    }
    ApiMethod known = methods.get(method);
    if (known == null) {
      known = new ApiMethod(this, method, candidates);
      methods.put(method, known);
    }
    return known;
  }

  public boolean has(MethodRef method, MethodTrait trait) {
    return (catalogue.forMethodsNamed(method.name()).traits() & Entry.bit(trait)) != 0
        && of(method).has(trait);
  }

  public boolean has(String type, TypeTrait trait) {
    return matchesOf(type).grant(Entry.bit(trait));
  }

  /** Whether a user's entry gives the type the trait, so that its code has no say. */
  public boolean hasFromUser(String type, TypeTrait trait) {
    Entry entry = matchesOf(type).deciding(Entry.bit(trait));
    return entry != null && entry.fromUser() && entry.grants(Entry.bit(trait));
  }

  private Matches matchesOf(String type) {
    Matches matches = types.get(type);
    if (matches == null) {
      matches = new Matches(program);
      for (String ancestor : program.ancestry(type)) {
        if (!TypeNames.isArray(ancestor)) {
          for (Entry entry : catalogue.forType(ancestor)) {
            matches.add(entry, ancestor);
          }
        }
      }
      types.put(type, matches);
    }
    return matches;
  }

  /** As {@link #has}, but false for any type outside the JDK, whose class is then not read. */
  public boolean isJdkType(String type, TypeTrait trait) {
    return TypeNames.isJdk(type) && has(type, trait);
  }

  /** Whether one of the declaration's annotations has the trait. Reads no class. */
  public boolean marks(Declaration declaration, TypeTrait trait) {
    return annotationOf(declaration, trait) != null;
  }

  /** The declaration's first annotation that has the trait, if any. */
  public @Nullable Annotation annotationOf(Declaration declaration, TypeTrait trait) {
    return firstWith(trait, declaration.annotations());
  }

  /** Whether an annotation on the method, or on its return type, has the trait. */
  public boolean marksResult(MethodDecl method, TypeTrait trait) {
    return marks(method, trait) || firstWith(trait, method.resultAnnotations()) != null;
  }

  private @Nullable Annotation firstWith(TypeTrait trait, List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      Matches matches = new Matches(program);
      for (Entry entry : catalogue.forType(annotation.type())) {
        matches.add(entry, annotation.type());
      }
      if (matches.grant(Entry.bit(trait))) {
        return annotation;
      }
    }
    return null;
  }

  /** Those of the entries, which all fit the method's name, that apply to it. */
  Matches matches(MethodRef method, List<Entry> entries) {
    Matches matches = new Matches(program);
    Map<String, String> owners =
        method.isConstructor()
            ? Map.of(Entry.sourceName(method.owner()), method.owner())
            : supertypesBySourceName(method.owner());
    for (Entry entry : entries) {
      MethodPattern pattern = entry.method();
      String type = owners.get(entry.type().toString());
      if (type != null
          && pattern != null
          && inheritance.reaches(pattern, type, method)
          && !onlyStartsSlowWork(entry, pattern, method)) {
        matches.add(entry, type);
      }
    }
    return matches;
  }

  /** Among a repository's {@code find*} methods, one that returns a future does not block. */
  private boolean onlyStartsSlowWork(Entry entry, MethodPattern pattern, MethodRef method) {
    return entry.grants(Entry.bit(MethodTrait.SLOW))
        && !pattern.name().isExact()
        && has(method.returnType(), TypeTrait.ASYNC_TYPE);
  }

  Overrides overrides() {
    return overrides;
  }

  Map<String, String> supertypesBySourceName(String type) {
    Map<String, String> names = supertypes.get(type);
    if (names == null) {
      names = new HashMap<>();
      // Arrays and missing types have no ancestry to read, but they are objects too.
      names.put(TypeNames.OBJECT, TypeNames.OBJECT);
      for (String ancestor : program.ancestry(type)) {
        names.put(Entry.sourceName(ancestor), ancestor);
      }
      supertypes.put(type, names);
    }
    return names;
  }
}
