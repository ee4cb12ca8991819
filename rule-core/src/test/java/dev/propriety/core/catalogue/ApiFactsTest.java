package dev.propriety.core.catalogue;

import static dev.propriety.core.catalogue.MethodTrait.CONSUMES;
import static dev.propriety.core.catalogue.MethodTrait.COPIES;
import static dev.propriety.core.catalogue.MethodTrait.MUTATES;
import static dev.propriety.core.catalogue.MethodTrait.READ_ONLY;
import static dev.propriety.core.catalogue.MethodTrait.RESIZES;
import static dev.propriety.core.catalogue.MethodTrait.SLOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiFactsTest {
  private static final String HERE = ApiFactsTest.class.getName();
  private static final String STORE = Store.class.getName();
  private static final String NAMES = Names.class.getName();
  private static final String STRING = "java.lang.String";
  private static final String OBJECT = "java.lang.Object";

  abstract static class Store<T> {
    static void open() {}

    static void reset() {}

    abstract void save(T value);

    abstract void load(Object key);
  }

  abstract static class Names extends Store<String> {
    static void reset() {}

    @Override
    abstract void save(String value);

    @Override
    abstract void load(Object key);

    abstract void load(String overload);

    abstract void saveAll();

    abstract Future<String> saveLater();

    void saveNothing() {}
  }

  @TempDir Path folder;
  private final List<String> classesRead = new ArrayList<>();
  private ApiFacts facts;

  /** Loads a user's file, in which {@code ~} stands for this class. */
  private void given(String... lines) throws IOException {
    Path file =
        Files.writeString(folder.resolve("my.txt"), String.join("\n", lines).replace("~", HERE));
    Diagnostics failing =
        new Diagnostics() {
          @Override
          public void noticeOnce(String topic, String text) {
            throw new AssertionError(text);
          }

          @Override
          public void internalError(String text, Throwable cause) {
            throw new AssertionError(text, cause);
          }
        };
    Program program = new Program(new ClassFileTypes(this::bytesOf, failing));
    facts = new ApiFacts(Catalogue.load(file.toString()), program);
  }

  private byte[] bytesOf(String name) throws IOException {
    classesRead.add(name);
    try (InputStream in = getClass().getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      return in == null ? null : in.readAllBytes();
    }
  }

  private ApiMethod method(String owner, String name, String... parameters) {
    return facts.of(new MethodRef(owner, name, List.of(parameters), OBJECT));
  }

  @Test
  void anEntryReachesOverridesButNotOverloads() throws IOException {
    given("slow database ~.Store#save(Object)", "slow ~$Store#load(*)");
    assertThat(method(NAMES, "save", STRING).slowWork()).isEqualTo(SlowWork.DATABASE);
    assertThat(method(NAMES, "load", OBJECT).slowWork()).isNull();
    assertThat(method(NAMES, "load", OBJECT).has(SLOW)).isTrue();
    assertThat(method(NAMES, "load", STRING).has(SLOW)).isFalse();
  }

  @Test
  void constructorsAndHiddenStaticMethodsAreNotInherited() throws IOException {
    given("slow ~.Store#*(*)", "slow ~.Store#new()");
    assertThat(method(NAMES, "open").has(SLOW)).isTrue();
    assertThat(method(NAMES, "reset").has(SLOW)).isFalse();
    assertThat(method(STORE, MethodRef.CONSTRUCTOR).has(SLOW)).isTrue();
    assertThat(method(NAMES, MethodRef.CONSTRUCTOR).has(SLOW)).isFalse();
  }

  @Test
  void aWildcardLeavesOutObjectConstructorsAndWhatSubtypesAdd() throws IOException {
    given("slow ~.Store#*(*)");
    assertThat(method(STORE, "toString").has(SLOW)).isFalse();
    assertThat(method(NAMES, "equals", OBJECT).has(SLOW)).isFalse();
    assertThat(method(STORE, MethodRef.CONSTRUCTOR).has(SLOW)).isFalse();
    assertThat(method(NAMES, "saveAll").has(SLOW)).isFalse();
  }

  @Test
  void aPlusTakesInWhatSubtypesAdd() throws IOException {
    given("slow abstract ~.Store+#save*(*)");
    assertThat(method(NAMES, "saveAll").has(SLOW)).isTrue();
    assertThat(method(NAMES, "saveNothing").has(SLOW)).isFalse();
    MethodRef later = new MethodRef(NAMES, "saveLater", List.of(), Future.class.getName());
    assertThat(facts.has(later, SLOW)).isFalse();
  }

  @Test
  void theMostSpecificTypeAndThenSignatureWins() throws IOException {
    given("not slow ~.Store#*(*)", "slow ~.Store#open()", "slow ~.Names#load(*)");
    assertThat(method(STORE, "open").has(SLOW)).isTrue();
    assertThat(method(STORE, "load", OBJECT).denies(SLOW)).isTrue();
    assertThat(method(NAMES, "load", OBJECT).has(SLOW)).isTrue();
  }

  @Test
  void aUsersEntryWinsOverBuiltInOnes() throws IOException {
    given("not slow java.io.File#*(*)", "not mutates java.util.Collection#clear()");
    assertThat(method("java.io.File", "exists").denies(SLOW)).isTrue();
    assertThat(method("java.util.ArrayList", "clear").has(RESIZES)).isFalse();
    assertThat(method("java.util.ArrayList", "add", OBJECT).has(MUTATES)).isTrue();
  }

  @Test
  void aMissingTypeIsMatchedByName() throws IOException {
    given("slow a.Gone#load(String, *)");
    assertThat(method("a.Gone", "load", STRING, "int").has(SLOW)).isTrue();
    assertThat(method("a.Gone", "load", "a.MyString").has(SLOW)).isFalse();
    assertThat(method("a.Other", "load", STRING).has(SLOW)).isFalse();
  }

  @Test
  void readsNoClassUnlessTheNameHasTheTrait() throws IOException {
    given();
    assertThat(method(NAMES, "saveAll").has(MUTATES)).isFalse();
    assertThat(method(NAMES, "add", OBJECT).has(COPIES)).isFalse();
    assertThat(classesRead).isEmpty();
  }

  @Test
  void typeTraitsReachSubtypesUntilCancelled() throws IOException {
    given("mutable-type ~.Store", "read-only-type java.util.Stack", "not inert-annotation a.*");
    assertThat(facts.has(NAMES, TypeTrait.MUTABLE_TYPE)).isTrue();
    assertThat(facts.has("java.util.Vector", TypeTrait.MUTABLE_TYPE)).isTrue();
    assertThat(facts.has("java.util.Stack", TypeTrait.MUTABLE_TYPE)).isFalse();
    assertThat(facts.has("b.Nullable", TypeTrait.INERT_ANNOTATION)).isTrue();
    assertThat(facts.has("a.Nullable", TypeTrait.INERT_ANNOTATION)).isFalse();
  }

  @Test
  void knowsTheJdk() throws IOException {
    given();
    assertThat(method("int[]", "clone").has(COPIES)).isTrue();
    assertThat(method("java.util.LinkedList", "poll").has(CONSUMES)).isTrue();
    assertThat(method("java.util.LinkedList", "poll").has(SLOW)).isFalse();
    assertThat(method("java.util.Collections", "unmodifiableSet", "java.util.Set").has(READ_ONLY))
        .isTrue();
    assertThat(method("java.util.EnumSet", "copyOf", "java.util.Collection").has(READ_ONLY))
        .isFalse();
    assertThat(
            method("java.lang.System", "arraycopy", OBJECT, "int", OBJECT, "int", "int")
                .mutatedArgument())
        .isEqualTo(2);
    assertThat(method("javax.swing.JPanel", "getSize").has(COPIES)).isTrue();
    assertThat(method("javax.swing.JPanel", "getSize", "java.awt.Dimension").has(COPIES)).isFalse();
    assertThat(method("java.util.concurrent.FutureTask", "get").slowWork())
        .isEqualTo(SlowWork.WAIT);
    assertThat(method("java.io.File", "getName").has(SLOW)).isFalse();
    assertThat(method("java.io.ByteArrayInputStream", "read").has(SLOW)).isFalse();
  }

  @Test
  void everyBuiltInFileIsLoaded() {
    Path resources = Path.of("src/main/resources/dev/propriety/core/catalogue");
    assertThat(resources.toFile().list()).containsExactlyInAnyOrderElementsOf(BuiltInEntries.FILES);
  }
}
