package dev.propriety.core.catalogue;

import dev.propriety.core.files.UserFileException;
import dev.propriety.core.symbols.MethodRef;
import java.util.ArrayList;
import java.util.List;

/** Reads the last word of an entry: {@code Type} or {@code Type#method(parameters)}. */
final class TargetParser {
  private TargetParser() {}

  static Glob typePattern(String target) {
    if (!isName(withoutWildcard(target), true)) {
      throw UserFileException.wrong("expected a type such as 'com.acme.Money'", target);
    }
    return new Glob(Entry.sourceName(target));
  }

  /** The type of a target that {@link #method} has accepted. */
  static Glob owner(String target) {
    int hash = target.indexOf('#');
    String type = target.substring(0, target.startsWith("+", hash - 1) ? hash - 1 : hash);
    if (!isName(type, true)) {
      throw UserFileException.wrong("expected a type such as 'com.acme.Store' before '#'", type);
    }
    return new Glob(Entry.sourceName(type));
  }

  static MethodPattern method(String target, boolean abstractOnly) {
    int hash = target.indexOf('#');
    if (hash < 0) {
      throw UserFileException.wrong(
          "expected a type, '#' and a method, as in 'com.acme.Store#load(*)'", target);
    }
    int open = target.indexOf('(', hash);
    if (open < 0 || !target.endsWith(")")) {
      throw UserFileException.wrong(
          "expected the method to end in its parameter types in parentheses, or in '(*)' for any",
          target.substring(hash + 1));
    }
    Glob name = methodName(target.substring(hash + 1, open));
    boolean inSubtypes = target.startsWith("+", hash - 1);
    String list = target.substring(open + 1, target.length() - 1).trim();
    List<String> parameters = new ArrayList<>(2);
    if (!list.isEmpty()) {
      String[] parts = list.split(",", -1);
      for (int i = 0; i < parts.length; i++) {
        String part = parts[i].trim();
        if (part.equals("*") && i == parts.length - 1) {
          return new MethodPattern(name, parameters, true, inSubtypes, abstractOnly);
        }
        parameters.add(parameterType(part));
      }
    }
    return new MethodPattern(name, parameters, false, inSubtypes, abstractOnly);
  }

  private static Glob methodName(String name) {
    if (name.equals("new") || name.equals(MethodRef.CONSTRUCTOR)) {
      return new Glob(MethodRef.CONSTRUCTOR);
    }
    if (!isName(withoutWildcard(name), false)) {
      throw UserFileException.wrong(
          "expected a method name with at most one '*', or 'new', after '#'", name);
    }
    return new Glob(name);
  }

  private static String parameterType(String text) {
    String type = text.endsWith("...") ? text.substring(0, text.length() - 3) + "[]" : text;
    int end = type.length();
    while (type.startsWith("[]", end - 2)) {
      end -= 2;
    }
    if (!isName(type.substring(0, end), true)) {
      throw UserFileException.wrong(
          "expected a parameter type such as 'int[]' or 'java.util.List', with no type arguments"
              + " and no parameter name, or a final '*'",
          text);
    }
    return Entry.sourceName(type);
  }

  private static String withoutWildcard(String name) {
    int star = name.indexOf('*');
    return star >= 0 && star == name.lastIndexOf('*') ? name.replace('*', '_') : name;
  }

  private static boolean isName(String text, boolean qualified) {
    boolean atStart = true;
    int next = 0;
    while (next < text.length()) {
      int c = text.codePointAt(next);
      next += Character.charCount(c);
      if (c == '.' && qualified && !atStart) {
        atStart = true;
      } else if (atStart ? Character.isJavaIdentifierStart(c) : isVisibleIdentifierPart(c)) {
        atStart = false;
      } else {
        return false;
      }
    }
    return !atStart;
  }

  private static boolean isVisibleIdentifierPart(int c) {
    return Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }
}
