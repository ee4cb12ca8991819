package dev.propriety.runner.worker;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac. Arguments: the result file, the encoding, javac's options, "--", the sources. */
public final class JavacWorker implements DiagnosticListener<JavaFileObject> {
  /** Error Prone puts the link and the suggested fix on further lines. */
  private static final Pattern FINDING = Pattern.compile("\\[(\\w+)] ([^\r\n]*)");

  private final List<Entry> entries = new ArrayList<>();

  private JavacWorker() {}

  public static void main(String[] args) throws IOException {
    List<String> arguments = List.of(args);
    int split = arguments.indexOf("--");
    JavacWorker worker = new JavacWorker();
    worker.compile(
        Charset.forName(args[1]),
        arguments.subList(2, split),
        arguments.subList(split + 1, args.length));
    Entry.write(Path.of(args[0]), worker.entries);
    // An annotation processor may have left a thread running.
    System.exit(0);
  }

  private void compile(Charset encoding, List<String> options, List<String> sources)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(this, Locale.ROOT, encoding)) {
      boolean compiled =
          javac
              .getTask(
                  null, files, this, options, null, files.getJavaFileObjectsFromStrings(sources))
              .call();
      if (!compiled && entries.stream().allMatch(entry -> entry.kind() == Entry.Kind.LOG)) {
        entries.add(Entry.of(Entry.Kind.ERROR, "", "javac failed without naming an error"));
      }
    }
  }

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    String text = diagnostic.getMessage(Locale.ROOT);
    String code = String.valueOf(diagnostic.getCode());
    Matcher finding = FINDING.matcher(text);
    Entry.Kind kind = Entry.Kind.LOG;
    String rule = "";
    if (code.endsWith(".error.prone.crash")) {
      kind = Entry.Kind.ERROR;
    } else if (code.endsWith(".error.prone") && finding.lookingAt()) {
      kind = Entry.Kind.FINDING;
      rule = finding.group(1);
      text = finding.group(2);
    } else if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      kind = Entry.Kind.COMPILE_ERROR;
    }
    JavaFileObject source = diagnostic.getSource();
    entries.add(
        new Entry(
            kind,
            source == null ? "" : source.getName(),
            (int) Math.max(0, diagnostic.getLineNumber()),
            (int) Math.max(0, diagnostic.getColumnNumber()),
            rule,
            text));
  }
}
