package dev.propriety.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.propriety.core.rule.Rule;
import dev.propriety.core.rules.Rules;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What to analyse. Immutable: each method that takes a value returns a changed copy. */
public final class Job {
  private List<Path> sources = List.of();
  private List<Path> classes = List.of();
  private List<Path> classPath = List.of();
  private List<Path> processorPath = List.of();
  private List<String> javacOptions = List.of();
  private Charset encoding = UTF_8;
  private int release;
  private List<String> rules = Rules.all().stream().map(Rule::name).toList();
  private boolean usualRules;
  private @Nullable Path catalogue;
  private @Nullable Path baseline;
  private @Nullable Path output;
  private int threads = 1;
  private boolean fix;

  /** An empty job for all the rules of the pack and no others. */
  public Job() {}

  /** The source files, for javac and PMD. They also give SpotBugs' findings their file. */
  public Job sources(Collection<Path> files) {
    return copy(job -> job.sources = absolute(files));
  }

  public List<Path> sources() {
    return sources;
  }

  /** The code's own class folders, class files and jars. SpotBugs analyses them; PMD reads them. */
  public Job classes(Collection<Path> paths) {
    return copy(job -> job.classes = absolute(paths));
  }

  public List<Path> classes() {
    return classes;
  }

  /** The dependencies. */
  public Job classPath(Collection<Path> paths) {
    return copy(job -> job.classPath = absolute(paths));
  }

  public List<Path> classPath() {
    return classPath;
  }

  /** Annotation processors, such as Lombok. None runs unless it is named here. */
  public Job processorPath(Collection<Path> paths) {
    return copy(job -> job.processorPath = absolute(paths));
  }

  List<Path> processorPath() {
    return processorPath;
  }

  /** Further options for javac. They come last, so {@code -g:none} overrides the usual -g. */
  public Job javacOptions(List<String> options) {
    return copy(job -> job.javacOptions = List.copyOf(options));
  }

  public List<String> javacOptions() {
    return javacOptions;
  }

  public Job encoding(Charset charset) {
    return copy(job -> job.encoding = charset);
  }

  Charset encoding() {
    return encoding;
  }

  /** javac's {@code --release} and PMD's language version; zero leaves each its default. */
  public Job release(int version) {
    return copy(job -> job.release = version);
  }

  int release() {
    return release;
  }

  /** The pack's rules to run, by name. With none, the pack is not even loaded. */
  public Job rules(Collection<String> names) {
    return copy(job -> job.rules = names.stream().map(name -> Rules.named(name).name()).toList());
  }

  public List<String> rules() {
    return rules;
  }

  /** Whether to run Error Prone's defaults, PMD's quickstart and SpotBugs' defaults too. */
  public Job usualRules(boolean run) {
    return copy(job -> job.usualRules = run);
  }

  boolean usualRules() {
    return usualRules;
  }

  /** A user's catalogue file. */
  public Job catalogue(@Nullable Path file) {
    return copy(job -> job.catalogue = file == null ? null : file.toAbsolutePath());
  }

  @Nullable Path catalogue() {
    return catalogue;
  }

  /** A file of findings to hide. */
  public Job baseline(@Nullable Path file) {
    return copy(job -> job.baseline = file == null ? null : file.toAbsolutePath());
  }

  @Nullable Path baseline() {
    return baseline;
  }

  /** The folder for javac's class files. Without one they are thrown away. */
  public Job output(Path folder) {
    return copy(job -> job.output = folder.toAbsolutePath());
  }

  @Nullable Path output() {
    return output;
  }

  /** PMD's thread count. The other two analyzers use one. */
  public Job threads(int count) {
    return copy(job -> job.threads = count);
  }

  int threads() {
    return threads;
  }

  /** Whether Error Prone applies its fixes to the sources, which must then be UTF-8. */
  public Job fix(boolean apply) {
    return copy(job -> job.fix = apply);
  }

  boolean fix() {
    return fix;
  }

  private Job copy(Consumer<Job> change) {
    Job job = new Job();
    job.sources = sources;
    job.classes = classes;
    job.classPath = classPath;
    job.processorPath = processorPath;
    job.javacOptions = javacOptions;
    job.encoding = encoding;
    job.release = release;
    job.rules = rules;
    job.usualRules = usualRules;
    job.catalogue = catalogue;
    job.baseline = baseline;
    job.output = output;
    job.threads = threads;
    job.fix = fix;
    change.accept(job);
    return job;
  }

  private static List<Path> absolute(Collection<Path> paths) {
    return paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
  }
}
