package dev.propriety.core.catalogue;

import static dev.propriety.core.catalogue.MethodTrait.COPIES;
import static dev.propriety.core.catalogue.MethodTrait.COPIES_DEEPLY;
import static dev.propriety.core.catalogue.MethodTrait.MUTATES;
import static dev.propriety.core.catalogue.MethodTrait.SINGLE;
import static dev.propriety.core.catalogue.MethodTrait.SLOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.propriety.core.Diagnostics;
import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.flow.Constant;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What wins over a built-in entry: an override's body, and a user's entry over both. */
class OverridesTest implements Diagnostics {
  private static final String OBJECT = "java.lang.Object";
  private static final String SLOTS = Slots.class.getName();

  abstract static class Slots extends AbstractList<Object> implements Future<Object> {
    private final Object[] slots = new Object[2];

    @Override
    public Object[] toArray() {
      return slots;
    }

    @Override
    public abstract Slots clone();

    @Override
    public void clear() {}

    @Override
    public Object set(int index, Object value) {
      slots[index] = value;
      return value;
    }

    @Override
    public boolean add(Object value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Object get() {
      return slots;
    }
  }

  @TempDir Path folder;

  @Test
  void anOverrideSpeaksForItsOwnResult() throws IOException {
    ApiFacts facts = given();

    assertThat(facts.has(method(SLOTS, "toArray"), COPIES)).isFalse();
    assertThat(facts.has(method(SLOTS, "toArray", OBJECT + "[]"), COPIES)).isTrue();
    assertThat(facts.has(method(SLOTS, "clone"), COPIES)).isTrue();
    assertThat(facts.has(method("java.util.ArrayList", "toArray"), COPIES)).isTrue();
  }

  @Test
  void anOverrideThatDoesNothingIsNoChange() throws IOException {
    ApiFacts facts = given();

    assertThat(facts.has(method(SLOTS, "clear"), MUTATES)).isFalse();
    assertThat(facts.has(method(SLOTS, "set", "int", OBJECT), MUTATES)).isTrue();
    assertThat(facts.has(method(SLOTS, "add", OBJECT), MUTATES)).isTrue();
  }

  @Test
  void aContractHoldsForEveryOverride() throws IOException {
    assertThat(given().has(method(SLOTS, "get"), SLOW)).isTrue();
  }

  @Test
  void aUsersEntryWinsOverAnOverride() throws IOException {
    ApiFacts facts = given("copies java.util.List#toArray()", "mutates java.util.List#clear()");

    assertThat(facts.has(method(SLOTS, "toArray"), COPIES)).isTrue();
    assertThat(facts.has(method(SLOTS, "clear"), MUTATES)).isTrue();
  }

  @Test
  void aUsersFactIsNotRefinedByBuiltInOnes() throws IOException {
    MethodRef toArray = method("java.util.List", "toArray", OBJECT + "[]");
    MethodRef singleton = method("java.util.Collections", "singletonList", OBJECT);
    MethodRef byName = method("java.net.InetAddress", "getByName", "java.lang.String");
    MethodRef deep = method("org.apache.commons.lang3.SerializationUtils", "clone", OBJECT);
    ApiFacts builtIn = given();
    ApiFacts own =
        given(
            "copies java.util.List#toArray(*)",
            "read-only java.util.Collections#singletonList(*)",
            "slow java.net.InetAddress#getByName(*)",
            "not copies org.apache.commons.lang3.SerializationUtils#clone(*)");

    assertThat(builtIn.of(toArray).reusedArgument()).isZero();
    assertThat(own.of(toArray).reusedArgument()).isEqualTo(-1);
    assertThat(builtIn.has(singleton, SINGLE)).isTrue();
    assertThat(own.has(singleton, SINGLE)).isFalse();
    assertThat(builtIn.of(byName).isSlowWith(Constant.of("127.0.0.1"))).isFalse();
    assertThat(builtIn.of(byName).isSlowWith(Constant.of("example.org"))).isTrue();
    assertThat(own.of(byName).isSlowWith(Constant.of("127.0.0.1"))).isTrue();
    assertThat(builtIn.has(deep, COPIES_DEEPLY)).isTrue();
    assertThat(own.has(deep, COPIES_DEEPLY)).isFalse();
  }

  @Test
  void aReusedArgumentNeedsItsPosition() {
    assertThatThrownBy(() -> given("copies reuses-argument a.Store#fill(int[])"))
        .hasMessageContaining("after 'reuses-argument'");
  }

  private ApiFacts given(String... lines) throws IOException {
    Path file = Files.write(folder.resolve("my.txt"), List.of(lines));
    return new ApiFacts(
        Catalogue.load(file.toString()), new Program(new ClassFileTypes(this::bytesOf, this)));
  }

  private static MethodRef method(String owner, String name, String... parameters) {
    return new MethodRef(owner, name, List.of(parameters), OBJECT);
  }

  private byte @Nullable [] bytesOf(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      return in == null ? null : in.readAllBytes();
    }
  }

  @Override
  public void noticeOnce(String topic, String text) {
    throw new AssertionError(text);
  }

  @Override
  public void internalError(String text, Throwable cause) {
    throw new AssertionError(text, cause);
  }
}
