package dev.propriety.core.catalogue;

import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares an entry with the real class that it names. */
final class EntryCheck {
  private static final List<MethodTrait> ABOUT_THE_RESULT =
      List.of(
          MethodTrait.OPENS,
          MethodTrait.COPIES,
          MethodTrait.VIEW,
          MethodTrait.READ_ONLY,
          MethodTrait.FIXED_SIZE,
          MethodTrait.CREATES,
          MethodTrait.RETURNS_ARGUMENT,
          MethodTrait.RANDOM);

  private final Program program;
  private final NavigableMap<String, String> names;

  EntryCheck(RealClasses classes) {
    program = classes.program();
    names = classes.names();
  }

  Optional<String> faultIn(Entry entry) {
    Glob pattern = entry.type();
    if (!pattern.isExact()) {
      return faultIf(names.keySet().stream().noneMatch(pattern::matches), "no such type");
    }
    String type = names.get(pattern.toString());
    if (type == null || entry.method() == null) {
      return faultIf(type == null, "no such type");
    }
    List<MethodDecl> methods = methods(type, entry.method());
    if (methods.isEmpty()) {
      return Optional.of("no such method");
    }
    // Random.nextBytes delivers its result in an argument.
    boolean aboutResult =
        !(entry.grants(Entry.bit(MethodTrait.RANDOM)) && entry.argument() >= 0)
            && ABOUT_THE_RESULT.stream().map(Entry::bit).anyMatch(entry::grants);
    return faultIf(aboutResult && methods.stream().anyMatch(EntryCheck::isVoid), "no result")
        .or(
            () ->
                faultIf(
                    entry.grants(Entry.bit(MethodTrait.MUTATES))
                        && methods.stream().anyMatch(MethodDecl::isStatic),
                    "no receiver"))
        .or(
            () ->
                faultIf(
                    entry.argument() >= 0
                        && methods.stream().noneMatch(m -> hasObjectAt(m, entry.argument())),
                    "no such object argument"));
  }

  /** The methods that the pattern selects and that code in another package can call. */
  List<MethodDecl> methods(String type, MethodPattern pattern) {
    Stream<String> owners =
        Stream.concat(
            program.ancestry(type).stream(), pattern.inSubtypes() ? subtypes(type) : Stream.of());
    return owners
        .map(program::type)
        .filter(Objects::nonNull)
        .flatMap(owner -> owner.methods().stream())
        .filter(method -> method.has(Modifier.PUBLIC | Modifier.PROTECTED))
        .filter(method -> !method.isConstructor() || method.owner().name().equals(type))
        .filter(method -> !method.isStatic() || program.isSubtype(type, method.owner().name()))
        .filter(method -> pattern.matches(method.ref()))
        .toList();
  }

  /** Those in the type's own package and below, which are enough to show a typo. */
  private Stream<String> subtypes(String type) {
    String library = TypeNames.packageOf(type);
    return names.subMap(library + ".", library + "/").values().stream()
        .filter(name -> program.isSubtype(name, type));
  }

  private static boolean isVoid(MethodDecl method) {
    return !method.isConstructor() && method.returnType().equals(TypeNames.VOID);
  }

  private static boolean hasObjectAt(MethodDecl method, int index) {
    List<String> types = method.parameterTypes();
    return index < types.size() && !TypeNames.isPrimitive(types.get(index));
  }

  private static Optional<String> faultIf(boolean faulty, String fault) {
    return faulty ? Optional.of(fault) : Optional.empty();
  }
}
