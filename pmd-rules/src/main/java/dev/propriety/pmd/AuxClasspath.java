package dev.propriety.pmd;

import dev.propriety.core.classfile.ClassBytes;
import java.io.IOException;
import java.io.InputStream;
import net.sourceforge.pmd.lang.JvmLanguagePropertyBundle;
import net.sourceforge.pmd.lang.LanguageProcessor;
import net.sourceforge.pmd.lang.LanguagePropertyBundle;
import net.sourceforge.pmd.lang.impl.BatchLanguageProcessor;
import org.jspecify.annotations.Nullable;

/** The class files that PMD itself resolves types from, the JDK's included. */
final class AuxClasspath implements ClassBytes {
  private final ClassLoader loader;

  @SuppressWarnings("deprecation") // It is the only way that PMD 7.17 and 7.29 have in common.
  AuxClasspath(LanguageProcessor processor) {
    LanguagePropertyBundle properties = ((BatchLanguageProcessor<?>) processor).getProperties();
    loader = ((JvmLanguagePropertyBundle) properties).getAnalysisClassLoader();
  }

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
      return in == null ? null : in.readAllBytes();
    }
  }
}
