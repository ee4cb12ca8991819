package dev.propriety.core.classfile;

import dev.propriety.core.symbols.TypeNames;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The classes of the running JDK, read from their modules: that opens no file system or URL. */
public final class JdkClassBytes implements ClassBytes {
  public JdkClassBytes() {}

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    Module module = moduleOf(TypeNames.packageOf(name));
    if (module == null) {
      return null;
    }
    try (InputStream in = module.getResourceAsStream(name.replace('.', '/').concat(".class"))) {
      return in == null ? null : in.readAllBytes();
    }
  }

  private static @Nullable Module moduleOf(String packageName) {
    Module base = Object.class.getModule();
    if (base.getPackages().contains(packageName)) {
      return base;
    }
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getPackages().contains(packageName)
          && (module.getName().startsWith("java.") || module.getName().startsWith("jdk."))) {
        return module;
      }
    }
    return null;
  }
}
