package dev.propriety.core.facts.names;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Every word that the rules look for in the user's own names. Each is on docs/conventions.md and
 * has a case. Names from libraries belong in the catalogue.
 */
public enum Convention {
  GETTER(Match.BEFORE_A_WORD, "get", "is"),
  SETTER(Match.BEFORE_A_WORD, "set"),
  WITHER(Match.BEFORE_A_WORD, "with"),
  BUILD(Match.FIRST_WORDS, "build"),
  BUILDER(Match.END, "Builder"),
  FIELD_PREFIX(Match.BEFORE_A_WORD, "m", "f", "is"),
  OPERATION(Match.FIRST_WORDS, "getAnd", "getOr", "getNext", "getNew", "getRandom"),
  ANNOUNCED_EFFECT(Match.END, "AndClear", "AndReset"),
  CURSOR_STEP(Match.FIRST_WORDS, "next", "previous"),
  SUCCESSOR(
      Match.START, "add", "subtract", "multiply", "plus", "minus", "concat", "next", "getNext"),
  LIVE_VALUE(
      Match.END,
      "Ref",
      "Reference",
      "Internal",
      "Raw",
      "Backing",
      "Underlying",
      "Unsafe",
      "Live",
      "Mutable",
      "Modifiable",
      "NoCopy"),
  SET_UP(Match.WHOLE, "afterPropertiesSet"),
  INITIALISER(Match.FIRST_WORDS, "init", "initialise", "initialize"),
  BYPASS(Match.ANYWHERE, "silently", "quietly", "withoutNotif", "unchecked", "internal"),
  PREPARED_VALUE(Match.END, "ed"),
  INNER_PACKAGE(Match.WHOLE, "internal", "impl"),
  TEARDOWN(Match.WHOLE, "close", "dispose", "destroy", "recycle", "finalize"),
  COPY_METHOD(
      Match.WHOLE,
      "clone",
      "copy",
      "copyOf",
      "deepCopy",
      "deepClone",
      "shallowCopy",
      "shallowClone",
      "createCopy",
      "makeCopy",
      "newCopy",
      "getCopy",
      "duplicate"),
  COPYING_HELPER(Match.ANYWHERE, "copy", "clone", "duplicate"),
  SHALLOW(Match.START, "shallow"),
  PUT(Match.START, "put"),
  REMOVAL(Match.START, "remove"),
  CHANGE(Match.FIRST_WORDS, "set", "add", "put", "remove", "clear"),
  CONCURRENT(Match.ANYWHERE, "concurrent"),
  LISTENER(Match.ANYWHERE, "Listener", "Observer", "Callback", "Watcher", "Subscriber"),
  SERVICE(
      Match.END,
      "Service",
      "Manager",
      "Client",
      "Repository",
      "Dao",
      "Factory",
      "Logger",
      "Registry",
      "Executor",
      "Handler",
      "Provider",
      "Controller",
      "Listener",
      "Pool",
      "Gateway",
      "Context"),
  LOGGER(Match.END, "Log", "Logger"),
  LOG_LEVEL(
      Match.WHOLE,
      "log",
      "trace",
      "debug",
      "fine",
      "info",
      "warn",
      "warning",
      "error",
      "severe",
      "fatal"),
  WARNING(Match.ANYWHERE, "warn"),
  CHANGE_FLAG(Match.WHOLE, "dirty", "changed", "modified"),
  STALENESS(Match.ANYWHERE, "dirty", "changed", "modified", "stale", "valid", "cache"),
  CACHED_VALUE(Match.BEFORE_A_WORD, "cached"),
  CACHE(Match.LAST_WORD, "cache", "memo"),
  PARENT(Match.WHOLE, "parent"),
  GENERATED_FIELD(
      Match.WHOLE,
      "tokenImage",
      "jjstrLiteralImages",
      "specialToken",
      "token_source",
      "bufcolumn",
      "zzBuffer",
      "_serializedATN");

  /** Where in a name the word must stand. */
  public enum Match {
    WHOLE,
    START,
    END,
    /** In upper or lower case. */
    ANYWHERE,
    /** At the start, before a further word: "getX" has "get", "getter" has not. */
    BEFORE_A_WORD,
    /** Alone, or before a further word. */
    FIRST_WORDS,
    /** Alone, or capitalised at the end. */
    LAST_WORD
  }

  private final Match match;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable.
  private final List<String> words;

  /** One bit for each letter that a word starts with, which rules most names out at once. */
  private final long initials;

  Convention(Match match, String... words) {
    this.match = match;
    this.words = List.of(words);
    long bits = 0;
    for (String word : words) {
      bits |= initialOf(word);
    }
    this.initials = bits;
  }

  public List<String> words() {
    return words;
  }

  public boolean matches(String name) {
    boolean atStart = match != Match.END && match != Match.ANYWHERE && match != Match.LAST_WORD;
    return (!atStart || mayStart(name)) && wordIn(name, match) != null;
  }

  private boolean mayStart(String name) {
    return (initials & initialOf(name)) != 0;
  }

  /** Letters that are 64 apart share a bit, which costs only time. */
  private static long initialOf(String name) {
    return name.isEmpty() ? 0 : 1L << name.charAt(0);
  }

  /** The name without the word that it starts with; null if it starts with none. */
  public @Nullable String restOf(String name) {
    String word = mayStart(name) ? wordIn(name, Match.BEFORE_A_WORD) : null;
    return word == null ? null : name.substring(word.length());
  }

  /** The first of the words that stands in that place of the name, if one does. */
  public @Nullable String wordIn(String name, Match place) {
    for (int i = 0; i < words.size(); i++) {
      if (standsIn(name, words.get(i), place)) {
        return words.get(i);
      }
    }
    return null;
  }

  private static boolean standsIn(String name, String word, Match place) {
    return switch (place) {
      case WHOLE -> name.equals(word);
      case START -> name.startsWith(word);
      case END -> name.endsWith(word);
      case ANYWHERE -> name.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
      case BEFORE_A_WORD -> PropertyNames.hasPrefix(name, word);
      case FIRST_WORDS -> name.equals(word) || PropertyNames.hasPrefix(name, word);
      case LAST_WORD ->
          name.equals(word)
              || name.endsWith(Character.toUpperCase(word.charAt(0)) + word.substring(1));
    };
  }
}
