package dev.propriety.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Packs and alters class files. */
final class Binaries {
  private Binaries() {}

  /** Runs the jar tool to create the file, with further arguments such as {@code -C DIR .}. */
  static Path jar(Path file, Object... arguments) {
    String[] all =
        Stream.concat(Stream.of("--create", "--file", file), Stream.of(arguments))
            .map(Object::toString)
            .toArray(String[]::new);
    var tool = java.util.spi.ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, all)).isZero();
    return file;
  }

  static void truncate(Path file) throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 30));
  }

  /** As in a header jar. */
  static void stripCode(Path classFile) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(Files.readAllBytes(classFile)).accept(writer, ClassReader.SKIP_CODE);
    Files.write(classFile, writer.toByteArray());
  }

  static void setMajorVersion(Path classFile, int version) throws IOException {
    byte[] bytes = Files.readAllBytes(classFile);
    java.nio.ByteBuffer.wrap(bytes).putShort(6, (short) version);
    Files.write(classFile, bytes);
  }

  /** Replaces ASCII text with text of the same length, which keeps a class file valid. */
  static void rename(Path classFile, String from, String to) throws IOException {
    assertThat(to).hasSameSizeAs(from);
    Files.writeString(
        classFile, Files.readString(classFile, ISO_8859_1).replace(from, to), ISO_8859_1);
  }
}
