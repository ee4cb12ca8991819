package dev.propriety.core.classfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class UnusualFilesTest {
  private static final Map<String, byte[]> INTACT =
      Compiled.of(
              """
      class A {
        @Deprecated(since = "1") private long n = 1;
        class B { B(int i) {} }
        Object m(String s, int[] a) {
          try {
            switch (s) { case "a": n += a[0]; }
            for (int i = 0; i < n; i++) s += i;
          } finally {
            new B(n > 0 ? 1 : 2);
          }
          return (Runnable) () -> new Object() { long k = n; };
        }
      }
      """)
          .files;

  private static Compiled with(byte[] classA) {
    Map<String, byte[]> files = new HashMap<>(INTACT);
    files.put("A", classA);
    return new Compiled(files);
  }

  @Test
  void missingClassIsUnknownWithoutANotice() {
    Compiled compiled = new Compiled(INTACT);
    assertThat(compiled.type("no.Such")).isNull();
    assertThat(compiled.notices).isEmpty();
  }

  @Test
  void everyTruncationGivesOneNotice() {
    for (int length = 0; length < INTACT.get("A").length; length++) {
      Compiled compiled = with(Arrays.copyOf(INTACT.get("A"), length));
      assertThat(compiled.type("A")).isNull();
      assertThat(compiled.type("A")).isNull();
      assertThat(compiled.notices).singleElement().asString().contains(" A,", "truncated");
    }
  }

  @Test
  void futureVersionIsNamedInTheNotice() {
    byte[] future = INTACT.get("A").clone();
    future[7] = (byte) 200;
    Compiled compiled = with(future);
    assertThat(compiled.type("A")).isNull();
    assertThat(compiled.notices).singleElement().asString().contains(" A,", "version 200");
  }

  @Test
  void noDamagedByteThrows() {
    for (int offset = 0; offset < INTACT.get("A").length; offset++) {
      for (int value : new int[] {0, 1, 2, 40, 89, 167, 183, 196, 255}) {
        byte[] damaged = INTACT.get("A").clone();
        damaged[offset] = (byte) value;
        Compiled compiled = with(damaged);
        assertThatCode(() -> INTACT.keySet().forEach(name -> readAll(compiled.type(name))))
            .as("byte %d set to %d", offset, value)
            .doesNotThrowAnyException();
      }
    }
  }

  private static void readAll(TypeDecl type) {
    if (type != null) {
      type.methods().forEach(MethodDecl::body);
    }
  }

  @Test
  void subroutinesAreSkipped() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V1_4, 0, "A", null, "java/lang/Object", null);
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "m", "()V", null, null);
    Label subroutine = new Label();
    code.visitJumpInsn(Opcodes.JSR, subroutine);
    code.visitInsn(Opcodes.RETURN);
    code.visitLabel(subroutine);
    code.visitVarInsn(Opcodes.ASTORE, 0);
    code.visitVarInsn(Opcodes.RET, 0);
    code.visitMaxs(0, 0);
    MethodDecl method = with(writer.toByteArray()).method("A", "m");
    assertThat(method.body()).isNull();
    assertThat(method.skipReason()).contains("subroutines");
  }

  @Test
  void everyBodyInJavaUtilIsLowered() throws IOException {
    Compiled jdk = new Compiled(Map.of());
    List<MethodDecl> methods;
    try (ModuleReader base = ModuleFinder.ofSystem().find("java.base").orElseThrow().open()) {
      methods =
          base.list()
              .filter(file -> file.startsWith("java/util/") && file.endsWith(".class"))
              .map(file -> jdk.type(file.replace(".class", "").replace('/', '.')))
              .flatMap(type -> type.methods().stream())
              .filter(method -> !method.has(Modifier.ABSTRACT | Modifier.NATIVE))
              .toList();
    }
    assertThat(methods).hasSizeGreaterThan(10_000);
    assertThat(methods.parallelStream().filter(method -> method.body() == null)).isEmpty();
    assertThat(jdk.notices).isEmpty();
  }
}
