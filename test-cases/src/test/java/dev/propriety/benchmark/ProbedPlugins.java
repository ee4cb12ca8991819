package dev.propriety.benchmark;

import dev.propriety.runner.Analyzer;
import dev.propriety.runner.Installation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Copies of the plugin jars whose entry points call {@link Probe}. The shipped jars hold none. */
final class ProbedPlugins {
  /** The class in each plugin through which its analyzer calls the pack. */
  private static final Map<Analyzer, String> ENTRY_CLASSES =
      Map.of(
          Analyzer.ERRORPRONE, "dev/propriety/errorprone/RuleCheck.class",
          Analyzer.PMD, "dev/propriety/pmd/ProprietyRule.class",
          Analyzer.SPOTBUGS, "dev/propriety/spotbugs/RuleDetector.class");

  private ProbedPlugins() {}

  /** An installation in the folder, with the original's analyzers. */
  static Installation install(Installation original, Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("analyzers"), original.home().resolve("analyzers"));
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    for (Analyzer analyzer : Analyzer.values()) {
      Path jar = original.plugin(analyzer);
      Path copy = Files.copy(jar, plugins.resolve(jar.getFileName()));
      try (FileSystem zip = FileSystems.newFileSystem(copy)) {
        Path entry = zip.getPath(ENTRY_CLASSES.get(analyzer));
        Files.write(entry, withProbes(Files.readAllBytes(entry)));
      }
    }
    return new Installation(folder);
  }

  /** Writes the jar for {@code -javaagent}. */
  static Path writeAgent(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", Probe.class.getName());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Class<?> type : Probe.class.getNestMembers()) {
        String name = Type.getInternalName(type) + ".class";
        out.putNextEntry(new JarEntry(name));
        try (InputStream in = type.getResourceAsStream("/" + name)) {
          in.transferTo(out);
        }
      }
    }
    return jar;
  }

  private static byte[] withProbes(byte[] original) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor adder =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            MethodVisitor method = super.visitMethod(access, name, descriptor, signature, thrown);
            return (access & Opcodes.ACC_PRIVATE) == 0 ? new ProbedMethod(method) : method;
          }
        };
    new ClassReader(original).accept(adder, 0);
    return writer.toByteArray();
  }

  private static final class ProbedMethod extends MethodVisitor {
    ProbedMethod(MethodVisitor target) {
      super(Opcodes.ASM9, target);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      callProbe("enter");
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        callProbe("leave");
      }
      super.visitInsn(opcode);
    }

    private void callProbe(String name) {
      visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Probe.class), name, "()V", false);
    }
  }
}
