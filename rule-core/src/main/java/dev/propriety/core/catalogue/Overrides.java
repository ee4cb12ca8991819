package dev.propriety.core.catalogue;

import dev.propriety.core.flow.ArrayWrite;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Throw;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Where an override's body beats a built-in entry for its supertype.
 *
 * <p>Such an entry describes what the JDK or its own library does. It says nothing of the result of
 * somebody else's override, nor that one which does nothing changes something. Other traits, such
 * as being slow, state a contract, and hold for every override.
 */
final class Overrides {
  private final ApiFacts facts;
  private final Program program;

  Overrides(ApiFacts facts, Program program) {
    this.facts = facts;
    this.program = program;
  }

  /** Whether the entry, which grants the trait, gives way to the body of the method. */
  boolean beat(Entry entry, MethodTrait trait, MethodRef method) {
    if (entry.fromUser() || TypeNames.isJdk(method.owner())) {
      return false;
    }
    return switch (trait) {
      case COPIES, COPIES_DEEPLY, CREATES, VIEW, ENTRIES, READ_ONLY, FIXED_SIZE, EMPTY, SINGLE ->
          // No body shows more than that the views of a read-only type are read-only.
          overrideOf(entry, method) != null && !(isView(trait) && isReadOnly(method.owner()));
      case MUTATES, RESIZES, CONSUMES, MUTATES_ARGUMENT -> doesNothing(overrideOf(entry, method));
      default -> false;
    };
  }

  private static boolean isView(MethodTrait trait) {
    return trait == MethodTrait.VIEW || trait == MethodTrait.ENTRIES;
  }

  private boolean isReadOnly(String type) {
    return facts.has(type, TypeTrait.READ_ONLY_TYPE);
  }

  /** Goes by declarations alone, which every analyzer sees alike. */
  private @Nullable MethodDecl overrideOf(Entry entry, MethodRef method) {
    String described = facts.supertypesBySourceName(method.owner()).get(entry.type().toString());
    MethodPattern pattern = entry.method();
    // An entry with a "+" is written for the code of subtypes.
    if (described == null
        || described.equals(method.owner())
        || pattern == null
        || pattern.inSubtypes()) {
      return null;
    }
    MethodDecl declared = program.method(method);
    if (declared == null || declared.has(Modifier.ABSTRACT | Modifier.NATIVE)) {
      return null;
    }
    String owner = declared.owner().name();
    return TypeNames.isJdk(owner)
            || TypeNames.packageOf(owner).equals(TypeNames.packageOf(described))
        ? null
        : declared;
  }

  /** One that throws is still an attempt to change something. */
  private boolean doesNothing(@Nullable MethodDecl override) {
    if (override == null || override.body() == null) {
      return false;
    }
    for (Op op : override.ops()) {
      if (op instanceof FieldWrite
          || op instanceof ArrayWrite
          || op instanceof Throw
          || (op instanceof Invocation call && !onlyReadsOrLogs(call.method()))) {
        return false;
      }
    }
    return true;
  }

  private boolean onlyReadsOrLogs(MethodRef method) {
    return facts.has(method, MethodTrait.LOGS) || facts.has(method, MethodTrait.LOOKS_UP);
  }
}
