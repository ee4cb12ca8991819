package dev.propriety.spotbugs;

import dev.propriety.core.classfile.ClassBytes;
import dev.propriety.core.classfile.JdkClassBytes;
import edu.umd.cs.findbugs.classfile.IClassPath;
import edu.umd.cs.findbugs.classfile.ResourceNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads SpotBugs' class path directly, so that no look-up of ours is logged as a missing class. */
final class ClassPathBytes implements ClassBytes {
  private final IClassPath classPath;
  private final ClassBytes jdk = new JdkClassBytes();

  ClassPathBytes(IClassPath classPath) {
    this.classPath = classPath;
  }

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    String resource = name.replace('.', '/') + ".class";
    try (InputStream in = classPath.lookupResource(resource).openResource()) {
      return in.readAllBytes();
    } catch (ResourceNotFoundException e) {
      return jdk.read(name);
    }
  }
}
