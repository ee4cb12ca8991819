package dev.propriety.core.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.core.Diagnostics;
import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.BodyText;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeDecl;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Class files in memory, read together with the JDK's. */
public final class Compiled implements Diagnostics {
  public final Map<String, byte[]> files;
  final List<String> notices = new ArrayList<>();
  public final ClassFileTypes types;

  Compiled(Map<String, byte[]> files) {
    this.files = files;
    ClassBytes jdk = new JdkClassBytes();
    types =
        new ClassFileTypes(
            name -> files.containsKey(name) ? files.get(name) : jdk.read(name), this);
  }

  public static Compiled of(String source, String... options) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    Map<String, byte[]> files = new TreeMap<>();
    JavaFileManager inMemory =
        new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, null)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return classFile(name, files);
          }
        };
    JavaFileObject input =
        new SimpleJavaFileObject(URI.create("memory:/A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public String getCharContent(boolean ignoreErrors) {
            return source;
          }
        };
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-proc:none");
    StringWriter log = new StringWriter();
    boolean compiled = javac.getTask(log, inMemory, null, all, null, List.of(input)).call();
    assertThat(compiled).as(log.toString()).isTrue();
    return new Compiled(files);
  }

  private static JavaFileObject classFile(String name, Map<String, byte[]> files) {
    return new SimpleJavaFileObject(URI.create("memory:/" + name), JavaFileObject.Kind.CLASS) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            files.put(name, toByteArray());
          }
        };
      }
    };
  }

  TypeDecl type(String name) {
    return types.find(name);
  }

  MethodDecl method(String type, String name) {
    return type(type).methods(name).get(0);
  }

  Body body(String type, String method) {
    return method(type, method).body();
  }

  List<String> ops(String type, String method) {
    return BodyText.of(body(type, method));
  }

  @Override
  public void noticeOnce(String topic, String text) {
    notices.add(text);
  }

  @Override
  public void internalError(String text, Throwable cause) {
    throw new AssertionError(text, cause);
  }
}
