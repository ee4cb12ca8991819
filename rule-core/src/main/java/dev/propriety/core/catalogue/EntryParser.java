package dev.propriety.core.catalogue;

import static dev.propriety.core.files.LineFile.number;
import static dev.propriety.core.files.UserFileException.quote;
import static dev.propriety.core.files.UserFileException.wrong;

import dev.propriety.core.files.UserFileException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one line of a catalogue file. A wrong line throws a {@link UserFileException}. */
final class EntryParser {

  private static final int MOST_ARGUMENTS = 255;

  private final Keywords keywords;
  private final boolean fromUser;

  private boolean cancels;
  private boolean abstractOnly;
  private long methodTraits;
  private long typeTraits;
  private @Nullable SlowWork work;
  private int argument = -1;

  private EntryParser(Keywords keywords, boolean fromUser) {
    this.keywords = keywords;
    this.fromUser = fromUser;
  }

  /**
   * The line's entry; null for a blank line or a comment.
   *
   * @param line in which all white space is plain spaces
   */
  static @Nullable Entry parse(String line, Keywords keywords, boolean fromUser) {
    List<String> words = words(line);
    if (words.isEmpty()) {
      return null;
    }

    return new EntryParser(keywords, fromUser).entry(words);
  }

  /** Splits at spaces outside parentheses, up to a word that starts a comment. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>(4);
    int start = 0;
    while (start < line.length() && line.charAt(start) != '#') {
      int end = line.indexOf(' ', start);
      int open = end == start ? -1 : line.indexOf('(', start);
      if (open >= 0 && open < end) {
        int close = line.indexOf(')', open);
        end = close < 0 ? -1 : line.indexOf(' ', close);
      }
      end = end < 0 ? line.length() : end;
      if (end > start) {
        words.add(line.substring(start, end));
      }
      start = end + 1;
    }
    return words;
  }

  private Entry entry(List<String> words) {
    int last = words.size() - 1;
    String target = words.get(last);
    for (int i = 0; i < last; i++) {
      String word = words.get(i);
      if (word.equals(Keywords.NOT)) {
        if (i > 0) {
          throw wrong("expected 'not' only as the first word of the line", word);
        }
        cancels = true;
      } else if (word.equals(Keywords.ABSTRACT)) {
        abstractOnly = true;
      } else if (i > 0 && isArgumentPosition(words.get(i - 1), word)) {
        argument = number(word) - 1;
      } else {
        readKeyword(word, words.get(i + 1));
      }
    }
    if (keywords.meaning(target) != null) {
      throw new UserFileException("expected a type or a method after '" + target + "'");
    }
    if (methodTraits == 0 && typeTraits == 0) {
      throw wrong("expected a fact and then a name, as in 'slow com.acme.Store#load(*)'", target);
    }
    if (methodTraits != 0 && typeTraits != 0) {
      throw new UserFileException("expected facts about a method or about a type, not both");
    }
    if (work != null && !states(MethodTrait.SLOW) && !states(MethodTrait.OPENS)) {
      throw wrong("expected 'slow' or 'opens' before the kind of work", Keywords.of(work));
    }
    return typeTraits != 0 ? typeEntry(target) : methodEntry(target);
  }

  private boolean isArgumentPosition(String previous, String word) {
    Enum<?> meaning = keywords.meaning(previous);
    return (meaning == MethodTrait.MUTATES_ARGUMENT || meaning == MethodTrait.REUSES_ARGUMENT)
        && number(word) >= 0;
  }

  private void readKeyword(String word, String next) {
    Enum<?> meaning = keywords.meaning(word);
    if (meaning instanceof MethodTrait trait) {
      methodTraits |= Entry.bit(trait);
    } else if (meaning instanceof TypeTrait trait) {
      typeTraits |= Entry.bit(trait);
    } else if (meaning instanceof SlowWork kind) {
      if (work != null) {
        throw wrong("expected one kind of work", word);
      }
      work = kind;
    } else if (word.indexOf('.') >= 0 || word.indexOf('#') >= 0) {
      throw wrong("expected the end of the line after " + quote(word), next);
    } else {
      throw new UserFileException(
          "unknown word " + quote(word) + ": " + keywords.expectedInsteadOf(word));
    }
  }

  private boolean states(MethodTrait trait) {
    return (methodTraits & Entry.bit(trait)) != 0;
  }

  private Entry typeEntry(String target) {
    if (abstractOnly) {
      throw new UserFileException("expected 'abstract' only before a method");
    }
    Glob type = TargetParser.typePattern(target);
    if (cancels) {
      return new Entry(type, null, 0, typeTraits, null, -1, fromUser);
    }
    boolean readOnly = (typeTraits & Entry.bit(TypeTrait.READ_ONLY_TYPE)) != 0;
    long denied = readOnly ? Entry.bit(TypeTrait.MUTABLE_TYPE) : 0;
    if ((typeTraits & denied) != 0) {
      throw new UserFileException("expected 'mutable-type' or 'read-only-type', not both");
    }
    return new Entry(type, null, typeTraits, denied, null, -1, fromUser);
  }

  private Entry methodEntry(String target) {
    MethodPattern method = TargetParser.method(target, abstractOnly);
    Glob type = TargetParser.owner(target);
    long waysToMutate = Entry.bit(MethodTrait.RESIZES) | Entry.bit(MethodTrait.CONSUMES);
    if (cancels) {
      long denied = methodTraits | refinements() | (states(MethodTrait.MUTATES) ? waysToMutate : 0);
      return new Entry(type, method, 0, denied, null, -1, fromUser);
    }
    checkPosition(MethodTrait.MUTATES_ARGUMENT, method);
    checkPosition(MethodTrait.REUSES_ARGUMENT, method);
    long implied = (methodTraits & waysToMutate) != 0 ? Entry.bit(MethodTrait.MUTATES) : 0;
    long denied = refinements() & ~methodTraits;
    return new Entry(type, method, methodTraits | implied, denied, work, argument, fromUser);
  }

  /** A line that states or cancels a fact also settles its refinements, whatever others say. */
  private long refinements() {
    long ofCopies = Entry.bit(MethodTrait.REUSES_ARGUMENT) | Entry.bit(MethodTrait.COPIES_DEEPLY);
    long ofChanges = Entry.bit(MethodTrait.SORTS) | Entry.bit(MethodTrait.REMOVES_FROM_ARGUMENT);
    return (states(MethodTrait.SLOW) ? Entry.bit(MethodTrait.UNLESS_LITERAL) : 0)
        | (states(MethodTrait.COPIES) ? ofCopies : 0)
        | (states(MethodTrait.READ_ONLY) ? Entry.bit(MethodTrait.SINGLE) : 0)
        | (states(MethodTrait.MUTATES) || states(MethodTrait.MUTATES_ARGUMENT) ? ofChanges : 0);
  }

  private void checkPosition(MethodTrait trait, MethodPattern method) {
    int most = method.moreParameters() ? MOST_ARGUMENTS : method.parameters().size();
    if (states(trait) && (argument < 0 || argument >= most)) {
      throw new UserFileException(
          "expected the position of one of the method's arguments after '"
              + Keywords.of(trait)
              + "'; the first is 1");
    }
  }
}
