package dev.propriety.corpus.seeds;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds every place in a library that can take a fault. */
public final class Sites {
  private Sites() {}

  /** The order depends only on the files' order and contents. */
  public static List<Seed> in(List<Path> files, Charset encoding) throws IOException {
    List<ParsedClass> classes = parse(files, encoding);
    Set<String> copyingGetters = new HashSet<>();
    classes.forEach(type -> copyingGetters.addAll(LostChangeSeeder.copyingGetters(type)));
    Set<String> builders = new HashSet<>();
    classes.stream().filter(BuilderSeeder::isBuilder).forEach(type -> builders.add(type.name()));
    List<Seed> seeds = new ArrayList<>();
    for (ParsedClass type : classes) {
      seeds.addAll(new SetterSeeder(type).seeds());
      seeds.addAll(new LazySeeder(type).seeds());
      seeds.addAll(new CopySeeder(type).seeds());
      seeds.addAll(new AccessorSeeder(type).seeds());
      seeds.addAll(new LostChangeSeeder(type, copyingGetters).seeds());
      seeds.addAll(new BuilderSeeder(type, builders).seeds());
      seeds.addAll(new ArgumentSeeder(type).seeds());
    }
    return seeds;
  }

  private static List<ParsedClass> parse(List<Path> files, Charset encoding) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, encoding)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  manager,
                  null,
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjectsFromPaths(files));
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      List<ParsedClass> classes = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        classesAmong(unit.getTypeDecls())
            .forEach(tree -> classes.add(new ParsedClass(tree, unit, positions)));
      }
      return classes;
    }
  }

  private static Stream<ClassTree> classesAmong(List<? extends Tree> members) {
    return members.stream()
        .filter(ClassTree.class::isInstance)
        .map(ClassTree.class::cast)
        .flatMap(type -> Stream.concat(Stream.of(type), classesAmong(type.getMembers())));
  }
}
