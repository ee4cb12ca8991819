package dev.propriety.core.catalogue;

import dev.propriety.core.catalogue.Samples.Sample;
import dev.propriety.core.facts.base.Answer;
import dev.propriety.core.symbols.MethodRef;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the methods that an entry names. Each must bear out each of its facts on some call, and
 * refute it on none.
 */
final class EntryRunner {
  private static final int CALLS = 150;

  /** How many calls are tried on a method that the first ones have shown nothing of. */
  private static final int MOST_CALLS = 5000;

  /** These say what a type is meant for, which no call can show. */
  private static final Set<TypeTrait> PURPOSES =
      EnumSet.of(
          TypeTrait.SHARED_TYPE,
          TypeTrait.CONTAINER_TYPE,
          TypeTrait.ITERATOR_TYPE,
          TypeTrait.PIPELINE_TYPE);

  private static final RealClasses CLASSES =
      new RealClasses(FileSystems.getFileSystem(URI.create("jrt:/")));

  private final ApiFacts facts;

  EntryRunner(@Nullable String userFile) {
    facts = new ApiFacts(Catalogue.load(userFile), CLASSES.program());
  }

  /** Prints the faults in the given lines, for a run on another JDK. */
  public static void main(String[] lines) {
    EntryRunner runner = new EntryRunner(null);
    Arrays.stream(lines)
        .flatMap(line -> runner.faultsIn(line).stream())
        .forEach(System.out::println);
  }

  List<String> faultsIn(String line) {
    Entry entry = Objects.requireNonNull(EntryParser.parse(line, new Keywords(), false));
    Class<?> type = load(entry.type().toString());
    MethodPattern pattern = entry.method();
    List<String> faults = new ArrayList<>();
    if (pattern == null) {
      for (TypeTrait trait : TypeTrait.values()) {
        if (entry.grants(Entry.bit(trait)) && !PURPOSES.contains(trait)) {
          faultIn(ofType(type, trait), trait, type).ifPresent(faults::add);
        }
      }
      return faults;
    }
    List<Executable> methods = methodsOf(type, pattern);
    if (methods.isEmpty()) {
      faults.add("no method to run in " + type.getName());
    }
    for (MethodTrait trait : MethodTrait.values()) {
      boolean granted = entry.grants(Entry.bit(trait));
      for (Executable method : granted ? methods : List.<Executable>of()) {
        try {
          faultIn(ofMethod(type, method, trait), trait, method).ifPresent(faults::add);
        } catch (NoSuchElementException e) {
          faults.add(e.getMessage() + " for " + method);
        }
      }
    }
    return faults;
  }

  private static Optional<String> faultIn(Answer answer, Enum<?> trait, Object subject) {
    String fault = answer.isNo() ? "' is refuted by " : "' is not shown by ";
    return answer.isYes()
        ? Optional.empty()
        : Optional.of("'" + Keywords.of(trait) + fault + subject);
  }

  private static Answer ofType(Class<?> type, TypeTrait trait) {
    if (trait == TypeTrait.ZERO_HASH_TYPE) {
      Set<Integer> hashes =
          Samples.all(type).stream()
              .map(Sample::value)
              .filter(
                  value ->
                      value instanceof Map<?, ?> map
                          ? map.isEmpty()
                          : value instanceof Collection<?> all && all.isEmpty())
              .map(Object::hashCode)
              .collect(Collectors.toSet());
      return hashes.isEmpty() ? Answer.UNKNOWN : Answer.of(hashes.equals(Set.of(0)));
    }
    List<Boolean> rejected =
        Samples.all(type).stream()
            .map(Sample::value)
            .flatMap(value -> Contents.changesTo(value).stream())
            .flatMap(change -> change.isRejected().stream())
            .toList();
    if (rejected.isEmpty()) {
      return Answer.UNKNOWN;
    }
    return switch (trait) {
      case MUTABLE_TYPE -> Answer.of(rejected.contains(false));
      case READ_ONLY_TYPE -> Answer.of(!rejected.contains(false));
      default -> Answer.UNKNOWN;
    };
  }

  private Answer ofMethod(Class<?> type, Executable method, MethodTrait trait) {
    Class<?> owner =
        type.isAssignableFrom(method.getDeclaringClass()) ? method.getDeclaringClass() : type;
    if (!facts.has(refTo(owner, method), trait) || !canHave(method, trait, owner)) {
      // A narrower entry says otherwise, and is run in its turn.
      return Answer.YES;
    }
    Answer answer = Answer.UNKNOWN;
    for (int seed = 0; seed < (answer.isYes() ? CALLS : MOST_CALLS); seed++) {
      Trial call = new Trial(owner, method, seed);
      ApiMethod entry =
          facts.of(
              refTo(call.hasReceiver() ? call.operands.get(0).value().getClass() : owner, method));
      Answer shown = entry.has(trait) ? new Observations(call, entry).of(trait) : Answer.UNKNOWN;
      if (shown.isNo()) {
        return shown;
      }
      answer = shown.isYes() ? shown : answer;
    }
    return answer;
  }

  /** An overload may be too short to have the argument, and one that reuses it may never copy. */
  private boolean canHave(Executable method, MethodTrait trait, Class<?> owner) {
    boolean reuses = facts.of(refTo(owner, method)).reusedArgument() >= 0;
    return trait == MethodTrait.REUSES_ARGUMENT ? reuses : !(trait == MethodTrait.COPIES && reuses);
  }

  private static List<Executable> methodsOf(Class<?> type, MethodPattern pattern) {
    // Only subtypes make clone() public.
    Stream<Class<?>> owners =
        pattern.inSubtypes() || type == Object.class
            ? Samples.classes().stream()
                .filter(type::isAssignableFrom)
                .filter(owner -> Modifier.isPublic(owner.getModifiers()))
            : Stream.of(type);
    return owners
        .flatMap(
            owner ->
                Stream.<Executable>concat(
                    Arrays.stream(owner.getMethods()), Arrays.stream(owner.getConstructors())))
        .filter(method -> pattern.matches(refTo(type, method)))
        .filter(
            method ->
                !Modifier.isStatic(method.getModifiers()) || method.getDeclaringClass() == type)
        .filter(method -> !method.isSynthetic() && !method.isAnnotationPresent(Deprecated.class))
        .distinct()
        .toList();
  }

  private static MethodRef refTo(Class<?> owner, Executable method) {
    List<String> parameters =
        Arrays.stream(method.getParameterTypes()).map(Class::getTypeName).toList();
    return method instanceof Method called
        ? new MethodRef(
            owner.getName(), called.getName(), parameters, called.getReturnType().getTypeName())
        : new MethodRef(owner.getName(), MethodRef.CONSTRUCTOR, parameters, "void");
  }

  private static Class<?> load(String sourceName) {
    try {
      return Class.forName(sourceName.replaceAll("(\\.[A-Z]\\w*)\\.", "$1\\$"));
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("no class " + sourceName, e);
    }
  }
}
