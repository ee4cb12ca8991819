package shallowcopy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class BuilderAndProduct {
  static final class Query {
    private final List<String> columns;
    private final Map<String, String> hints;

    Query(QueryBuilder builder) {
      columns = builder.columns; // finding: ShallowCopy "build() leaves the Query sharing the builder's 'columns', which column() changes in place"
      hints = readOnly(builder.hints); // finding: ShallowCopy "the builder's 'hints', which hint() changes"
    }

    private static Map<String, String> readOnly(Map<String, String> map) {
      return map == null ? Collections.emptyMap() : Collections.unmodifiableMap(map);
    }

    QueryBuilder toBuilder() {
      QueryBuilder builder = new QueryBuilder();
      builder.columns = columns; // finding: ShallowCopy "toBuilder() leaves the builder sharing the source's 'columns'"
      builder.hints = new HashMap<>(hints);
      return builder;
    }
  }

  static final class QueryBuilder {
    private List<String> columns = new ArrayList<>();
    private Map<String, String> hints;

    QueryBuilder column(String name) {
      columns.add(name);
      return this;
    }

    QueryBuilder hint(String key, String value) {
      openHints().put(key, value);
      return this;
    }

    private Map<String, String> openHints() {
      if (hints == null) {
        hints = new HashMap<>();
      }
      return hints;
    }

    Query build() {
      return new Query(this);
    }
  }

  record Menu(List<String> dishes) {}

  record SafeMenu(List<String> dishes) {
    SafeMenu {
      dishes = List.copyOf(dishes);
    }
  }

  static class MenuBuilder {
    private List<String> dishes = new ArrayList<>();

    MenuBuilder add(String dish) {
      dishes.add(dish);
      return this;
    }

    Menu build() {
      return new Menu(dishes); // finding: ShallowCopy "sharing the builder's 'dishes'"
    }

    SafeMenu buildSafe() {
      return new SafeMenu(dishes);
    }

    Menu buildCopy() {
      return new Menu(Collections.unmodifiableList(new ArrayList<>(dishes)));
    }

    Menu buildAndStartAgain() {
      Menu menu = new Menu(dishes);
      dishes = new ArrayList<>();
      return menu;
    }
  }

  static class OneShotBuilder {
    private final List<String> dishes = new ArrayList<>();
    private boolean spent;

    OneShotBuilder add(String dish) {
      if (spent) {
        throw new IllegalStateException();
      }
      dishes.add(dish);
      return this;
    }

    Menu build() {
      spent = true;
      return new Menu(dishes);
    }
  }

  static class ReplacingBuilder {
    private List<String> dishes = new ArrayList<>();

    ReplacingBuilder dishes(List<String> all) {
      dishes = new ArrayList<>(all);
      return this;
    }

    Menu build() {
      return new Menu(dishes);
    }
  }

  /** It hands its list to anyone, so it promises nothing. */
  static final class Batch {
    private final List<String> lines;

    Batch(List<String> lines) {
      this.lines = lines;
    }

    List<String> getLines() {
      return lines;
    }
  }

  static final class Deck {
    private final List<String> cards;

    Deck(List<String> cards) {
      this.cards = cards;
    }

    int size() {
      return cards.size();
    }
  }

  static class LinesBuilder {
    private final List<String> lines = new ArrayList<>();

    LinesBuilder add(String line) {
      lines.add(line);
      return this;
    }

    Batch buildBatch() {
      return new Batch(lines);
    }

    Deck buildDeck() {
      return new Deck(lines); // finding: ShallowCopy "buildDeck() leaves the Deck sharing the builder's 'lines'"
    }
  }

  static final class Session {
    private final String user;
    private final Builder origin;

    Session(Builder builder) {
      user = builder.user;
      origin = builder;
    }

    Builder mutate() {
      return origin; // finding: ShallowCopy "mutate() hands out the builder that this Session keeps, which user() changes in place"
    }

    Builder toBuilder() {
      return new Builder().user(user);
    }

    static final class Builder {
      private String user;

      Builder user(String user) {
        this.user = user;
        return this;
      }

      Session build() {
        return new Session(this);
      }
    }
  }

  static class Person {
    private String name;

    void setName(String name) {
      this.name = name;
    }

    EagerBuilder toBuilder() {
      return new EagerBuilder(this);
    }
  }

  static class EagerBuilder {
    private final Person person;

    EagerBuilder(Person person) {
      this.person = person; // finding: ShallowCopy "keeps its source as 'person', which name() changes in place"
    }

    EagerBuilder name(String name) {
      person.setName(name);
      return this;
    }

    Person build() {
      return person;
    }
  }

  /** Whoever passes a changeable object to it wants that object filled. */
  static class FillingBuilder {
    private final Person person;

    FillingBuilder(Person person) {
      this.person = person;
    }

    FillingBuilder name(String name) {
      person.setName(name);
      return this;
    }

    Person build() {
      return person;
    }
  }
}
