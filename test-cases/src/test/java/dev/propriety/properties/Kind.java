package dev.propriety.properties;

/** A property's type, with the code that each shape needs for it. {@code #} stands for a value. */
enum Kind {
  NUMBER("int", "0", "# < 0", "#", "#", "String.valueOf(#);", "#"),
  TEXT("String", "\"\"", "#.isEmpty()", "#.trim()", "#", "#.length();", "#.length()"),
  LIST(
      "List<String>",
      "new ArrayList<>()",
      "#.isEmpty()",
      "new ArrayList<>(#)",
      "Collections.unmodifiableList(#)",
      "#.add(\"more\");",
      "#.size()"),
  ARRAY("int[]", "new int[4]", "#.length == 0", "#.clone()", "#", "#[0] = 1;", "#.length"),
  DATE(
      "Date",
      "new Date()",
      "# == null",
      "new Date(#.getTime())",
      "#",
      "#.setTime(1);",
      "#.hashCode()");

  private final String type;
  private final String fresh;
  private final String invalid;
  private final String copy;
  private final String readOnly;
  private final String change;
  private final String measure;

  Kind(
      String type,
      String fresh,
      String invalid,
      String copy,
      String readOnly,
      String change,
      String measure) {
    this.type = type;
    this.fresh = fresh;
    this.invalid = invalid;
    this.copy = copy;
    this.readOnly = readOnly;
    this.change = change;
    this.measure = measure;
  }

  /** Fills in {@code TYPE}, {@code FRESH}, {@code UNSET} and forms such as {@code COPY[value]}. */
  String expand(String template) {
    return template
        .replace("TYPE", type)
        .replace("FRESH", fresh)
        .replace("UNSET", this == NUMBER ? "0" : "null")
        .replaceAll(form("INVALID"), around(invalid))
        .replaceAll(form("COPY"), around(copy))
        .replaceAll(form("READ_ONLY"), around(readOnly))
        .replaceAll(form("CHANGE"), around(change))
        .replaceAll(form("MEASURE"), around(measure));
  }

  private static String form(String name) {
    return name + "\\[([^]]*)]";
  }

  private static String around(String code) {
    return code.replace("#", "$1");
  }
}
