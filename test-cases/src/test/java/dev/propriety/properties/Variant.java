package dev.propriety.properties;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Ways to write the same class, none of which changes what it does. */
enum Variant {
  PLAIN,
  /** Other names, with {@code $} and non-ASCII letters, that sort the other way round. */
  RENAMED,
  /** The members in reverse order, and the files too. */
  REORDERED,
  /** {@code this.} before each use of an own member. */
  QUALIFIED,
  /** Each method's body in a private helper. */
  EXTRACTED;

  private static final List<String> NAMES =
      List.of(
          "alpha", "bravo", "carol", "delta", "extra", "folio", "gamma", "hotel", "india", "julia");
  private static final List<String> OTHER_NAMES =
      List.of(
          "z\u00e4hl",
          "y$y",
          "x\u540d",
          "w\u00df",
          "v$1",
          "u\u03c0",
          "t\u00e9",
          "s$s",
          "r\u00f8",
          "q\u044f");

  String packageName(int number) {
    return name().toLowerCase(Locale.ROOT) + ".p" + number;
  }

  /** Writes the class, and another that uses it, in the order in which they are to be analysed. */
  List<Path> write(Blueprint blueprint, int number, Path root) throws IOException {
    List<String> members = new ArrayList<>();
    List<String> clients = new ArrayList<>();
    StringBuilder copies = new StringBuilder();
    for (int index = 0; index < blueprint.parts().size(); index++) {
      Blueprint.Part part = blueprint.parts().get(index);
      UnaryOperator<String> expand = expansion(part.kind(), index);
      Stream.of(
              Stream.of(part.field(), "private TYPE ~Q = FRESH;"),
              method("TYPE", "get^P", "", part.getter()),
              method("void", "set^P", "TYPE value", part.setter()),
              method("void", "use^P", "TYPE value", part.use()))
          .flatMap(member -> member)
          .map(expand)
          .forEach(members::add);
      method("void", "visit^P", "Subject subject", part.client()).map(expand).forEach(clients::add);
      copies.append(expand.apply(part.copy() + " @~Q = COPY[other.~Q];\n"));
    }
    Stream.of(
            "private int ~V;",
            "public final List<Runnable> ~L = new ArrayList<>();",
            "public Subject() {}",
            "public Subject(Subject other) {\n" + copies + "@~V = other.~V; }",
            "public record Snapshot(TYPE ~P) {}",
            "@interface BackingField {}")
        .map(expansion(blueprint.parts().get(0).kind(), 0))
        .forEach(members::add);
    Path subject = writeClass("Subject", members, number, root);
    Path client = writeClass("Client", clients, number, root);
    return this == REORDERED ? List.of(client, subject) : List.of(subject, client);
  }

  /** The text with the plain variant's names. */
  String withPlainNames(String text) {
    String plain =
        text.replace(className("Subject"), "Subject").replace(className("Client"), "Client");
    for (int index = 0; index < NAMES.size(); index++) {
      plain =
          plain
              .replace(names().get(index), NAMES.get(index))
              .replace(capitalised(names().get(index)), capitalised(NAMES.get(index)));
    }
    return plain;
  }

  private Stream<String> method(String result, String name, String parameter, String body) {
    String form = "%s %s %s(%s) {\n%s\n}";
    if (this != EXTRACTED) {
      return Stream.of(form.formatted("public", result, name, parameter, body));
    }
    String helper = name + "Helper";
    String call = helper + "(" + parameter.substring(parameter.indexOf(' ') + 1) + ");";
    return Stream.of(
        form.formatted(
            "public", result, name, parameter, result.equals("void") ? call : "return " + call),
        form.formatted("private", result, helper, parameter, body));
  }

  private UnaryOperator<String> expansion(Kind kind, int index) {
    return template ->
        kind.expand(template)
            .replaceAll("@(?=~|get|set)", this == QUALIFIED ? "this." : "")
            .replace("~P", names().get(index))
            .replace("^P", capitalised(names().get(index)))
            .replace("~Q", names().get(index + 4))
            .replace("~V", names().get(8))
            .replace("~L", names().get(9));
  }

  private Path writeClass(String name, List<String> members, int number, Path root)
      throws IOException {
    List<String> ordered = new ArrayList<>(members);
    if (this == REORDERED) {
      Collections.reverse(ordered);
    }
    String text =
        "package %s;\nimport java.util.*;\npublic class %s {\n%s\n}\n"
            .formatted(packageName(number), name, String.join("\n", ordered))
            .replace("Subject", className("Subject"))
            .replace("Client", className("Client"));
    Path folder = Files.createDirectories(root.resolve(packageName(number).replace('.', '/')));
    return Files.writeString(folder.resolve(className(name) + ".java"), text);
  }

  private String className(String plain) {
    if (this != RENAMED) {
      return plain;
    }
    return plain.equals("Subject") ? "A$Item" : "Z$User";
  }

  private List<String> names() {
    return this == RENAMED ? OTHER_NAMES : NAMES;
  }

  private static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
