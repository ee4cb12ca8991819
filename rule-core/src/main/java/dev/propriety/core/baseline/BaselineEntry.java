package dev.propriety.core.baseline;

import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.rule.Finding;
import dev.propriety.core.rule.Rule;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.HexFormat;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The line by which a baseline knows a finding: its rule, class, member and the field that it is
 * about. Sources and class files give the same one.
 */
public final class BaselineEntry {
  private static final String INITIALISER = "{}";

  private BaselineEntry() {}

  static String of(Finding finding, Rule rule, Program program) {
    Declaration member = finding.place();
    TypeDecl type = finding.type();
    // Compilers number local and anonymous classes as they like, so the member around them stands
    // in.
    TypeDecl inner = type;
    for (TypeDecl outer = program.enclosingType(inner);
        outer != null;
        outer = program.enclosingType(inner)) {
      if (inner.details().nesting() != TypeDetails.Nesting.MEMBER) {
        MethodRef around = inner.details().enclosingMethod();
        member = around == null ? null : program.method(around);
        type = outer;
      }
      inner = outer;
    }
    FieldDecl subject = finding.subject();
    return rule.name()
        + " "
        + escaped(type.name())
        + " "
        + escaped(nameOf(member))
        + (subject == null || subject == member ? "" : " " + escaped(subject.name()));
  }

  /** The name of the entry's rule. */
  public static String ruleIn(String entry) {
    return entry.substring(0, entry.indexOf(' '));
  }

  /** Whether the entry is about that top-level class, or one that is nested in it. */
  public static boolean liesInOneOf(String entry, Set<String> types) {
    int start = entry.indexOf(' ') + 1;
    String type = entry.substring(start, entry.indexOf(' ', start));
    while (!types.contains(type) && type.lastIndexOf('$') > 0) {
      type = type.substring(0, type.lastIndexOf('$'));
    }
    return types.contains(type);
  }

  private static String nameOf(@Nullable Declaration member) {
    if (!(member instanceof MethodDecl method)) {
      return member instanceof FieldDecl ? member.name() : INITIALISER;
    }
    if (method.name().equals(MethodRef.CLASS_INITIALISER)) {
      return INITIALISER;
    }
    StringJoiner name =
        new StringJoiner(",", (method.isConstructor() ? "new" : method.name()) + "(", ")");
    for (String parameter : method.parameterTypes()) {
      name.add(TypeNames.simpleName(parameter));
    }
    return name.toString();
  }

  /** Class files allow names that a line of words could not hold. */
  private static String escaped(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean plain =
          c != '#'
              && c != '%'
              && !Character.isSpaceChar(c)
              && !Character.isISOControl(c)
              && Character.getType(c) != Character.FORMAT;
      text.append(plain ? String.valueOf(c) : "%" + HexFormat.of().toHexDigits(c));
    }
    return text.toString();
  }
}
