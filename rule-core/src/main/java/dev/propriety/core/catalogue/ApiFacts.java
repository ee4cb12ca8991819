package dev.propriety.core.catalogue;

import dev.propriety.core.memo.Memo;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final Memo<MethodRef, Verdicts> methods =
      new Memo<>() {
        @Override
        protected Verdicts compute(MethodRef method) {
          return verdictsAbout(method);
        }
      };

  private final Memo<String, Verdicts> types =
      new Memo<>() {
        @Override
        protected Verdicts compute(String type) {
          return verdictsAbout(type);
        }
      };

  private final Map<String, Map<String, String>> supertypes = new HashMap<>();

  public ApiFacts(Catalogue catalogue, Program program) {
    this.catalogue = catalogue;
    this.program = program;
    this.inheritance = new Inheritance(program);
    this.overrides = new Overrides(this, program);
  }

  public ApiMethod of(MethodRef method) {
    return new ApiMethod(this, method, catalogue.forMethodsNamed(method.name()).traits());
  }

  public boolean has(MethodRef method, MethodTrait trait) {
    return of(method).has(trait);
  }

  public boolean has(String type, TypeTrait trait) {
    return types.get(type).grant(Entry.bit(trait));
  }

  /** Whether a user's entry gives the type the trait, so that its code has no say. */
  public boolean hasFromUser(String type, TypeTrait trait) {
    Entry entry = types.get(type).deciding(Entry.bit(trait));
    return entry != null && entry.fromUser() && entry.grants(Entry.bit(trait));
  }

  private Verdicts verdictsAbout(String type) {
    boolean isJdk = TypeNames.isJdk(type);
    Verdicts verdicts = isJdk ? catalogue.onJdkTypes.get(type) : null;
    if (verdicts == null) {
      verdicts = verdictsThrough(TypeNames.isArray(type) ? Set.of() : program.ancestry(type));
      if (isJdk) {
        catalogue.onJdkTypes.put(type, verdicts);
      }
    }
    return verdicts;
  }

  private Verdicts verdictsThrough(Set<String> ancestry) {
    Matches matches = new Matches(program);
    for (String ancestor : ancestry) {
      for (Entry entry : catalogue.forType(ancestor)) {
        matches.add(entry, ancestor);
      }
    }
    return matches.verdicts();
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
      Verdicts verdicts = catalogue.onAnnotations.get(annotation.type());
      if (verdicts == null) {
        verdicts = verdictsThrough(Set.of(annotation.type()));
        catalogue.onAnnotations.put(annotation.type(), verdicts);
      }
      if (verdicts.grant(Entry.bit(trait))) {
        return annotation;
      }
    }
    return null;
  }

  Verdicts verdictsOn(MethodRef method) {
    return methods.get(method);
  }

  private Verdicts verdictsAbout(MethodRef method) {
    List<Entry> entries = catalogue.forMethodsNamed(method.name()).entries();
    if (!TypeNames.isJdk(method.owner())) {
      return matches(method, entries).verdicts();
    }
    Verdicts verdicts = catalogue.onJdkMethods.get(method);
    if (verdicts == null) {
      verdicts = matches(method, entries).verdicts();
      catalogue.onJdkMethods.put(method, verdicts);
    }
    return verdicts;
  }

  private Matches matches(MethodRef method, List<Entry> entries) {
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
