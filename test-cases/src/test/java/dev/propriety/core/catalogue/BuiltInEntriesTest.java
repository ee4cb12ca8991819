package dev.propriety.core.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.cases.SecondJdk;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.symbols.MethodRef;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.data.jpa.repository.JpaRepository;

/** Checks the built-in entries against the JDK and the real libraries. */
class BuiltInEntriesTest {
  private static final String NEWER = "# since 21";
  private static final String NOT_COMPARED = "# not compared";
  private static final URI IMAGE = URI.create("jrt:/");
  private static final RealClasses CLASSES = new RealClasses(FileSystems.getFileSystem(IMAGE));
  private static final EntryCheck CHECK = new EntryCheck(CLASSES);
  private static final Keywords KEYWORDS = new Keywords();

  interface Orders extends JpaRepository<String, Long> {
    List<String> overdue();

    default String label() {
      return "orders";
    }
  }

  private static Optional<String> faultIn(String line, EntryCheck check) {
    return Optional.ofNullable(EntryParser.parse(line, KEYWORDS, false)).flatMap(check::faultIn);
  }

  private static Stream<String> faultsIn(Stream<String> lines, EntryCheck check) {
    return lines.flatMap(line -> faultIn(line, check).map(fault -> line + ": " + fault).stream());
  }

  private static List<String> lines() {
    return BuiltInEntries.FILES.stream()
        .flatMap(file -> BuiltInEntries.text(file).lines())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  @Test
  void everyEntryFitsTheRealClass() {
    assertThat(lines()).isNotEmpty().doesNotHaveDuplicates();
    Stream<String> compared =
        lines().stream().filter(line -> !line.endsWith(NEWER) && !line.endsWith(NOT_COMPARED));
    assertThat(faultsIn(compared, CHECK)).isEmpty();
  }

  @Test
  void onlyFactsAboutAbsentTypesAreNotCompared() {
    assertThat(lines().stream().filter(line -> line.endsWith(NOT_COMPARED)))
        .allMatch(line -> line.indexOf('#') == line.indexOf(NOT_COMPARED))
        .allMatch(line -> faultIn(line, CHECK).equals(Optional.of("no such type")));
  }

  @Test
  void newerEntriesFitTheSecondJdk() throws IOException {
    Path jdk = SecondJdk.orSkip("the catalogue's entries for Java 21");
    List<String> newer = lines().stream().filter(line -> line.endsWith(NEWER)).toList();
    assertThat(newer).isNotEmpty();
    try (FileSystem image = FileSystems.newFileSystem(IMAGE, Map.of("java.home", jdk.toString()))) {
      assertThat(faultsIn(newer.stream(), new EntryCheck(new RealClasses(image)))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mutable-type java.util.Dates                      | no such type
          inert-annotation *.Nulable                        | no such type
          slow java.sql.Statment#execute(*)                 | no such type
          slow java.sql.Statement#exekute*(*)               | no such method
          slow java.sql.Statement#execute(int)              | no such method
          slow java.util.Stack#new(int)                     | no such method
          resizes java.util.Collection+#addFrist(*)         | no such method
          copies java.util.List#clear()                     | no result
          mutates java.util.Collections#sort(*)             | no receiver
          mutates-argument 2 java.util.Collections#reverse(*) | no such object argument
          """)
  void theCheckFindsAWrongEntry(String line, String fault) {
    assertThat(faultIn(line, CHECK)).contains(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "dev.propriety.core.catalogue.BuiltInEntriesTest$Orders, overdue, SLOW, true",
    "dev.propriety.core.catalogue.BuiltInEntriesTest$Orders, findAll, SLOW, true",
    "dev.propriety.core.catalogue.BuiltInEntriesTest$Orders, label, SLOW, false",
    "dev.propriety.core.catalogue.BuiltInEntriesTest$Orders, getReferenceById, SLOW, false",
    "org.springframework.data.repository.reactive.ReactiveCrudRepository, count, SLOW, false",
    "org.springframework.jdbc.core.JdbcTemplate, queryForObject, SLOW, true",
    "org.springframework.jdbc.core.JdbcTemplate, getFetchSize, SLOW, false",
    "org.springframework.web.client.RestTemplate, getForObject, SLOW, true",
    "org.springframework.web.client.RestTemplate, getMessageConverters, SLOW, false",
    "org.apache.http.impl.client.CloseableHttpClient, execute, SLOW, true",
    "jakarta.persistence.TypedQuery, getResultList, SLOW, true",
    "jakarta.persistence.EntityManager, getReference, SLOW, false",
    "org.hibernate.Session, flush, SLOW, true",
    "com.google.protobuf.ListValue, getValuesList, READ_ONLY, true",
    "com.google.protobuf.Struct$Builder, getFieldsMap, READ_ONLY, true",
    "com.google.protobuf.Struct$Builder, getMutableFields, READ_ONLY, false",
    "com.google.protobuf.Struct, toBuilder, COPIES, true",
    "com.google.common.collect.ArrayListMultimap, put, RESIZES, true",
  })
  void entriesReachWhatApplicationsCall(
      String owner, String name, MethodTrait trait, boolean holds) {
    Program program = CLASSES.program();
    ApiFacts facts = new ApiFacts(Catalogue.load(null), program);
    List<MethodDecl> overloads =
        program.ancestry(owner).stream()
            .map(program::type)
            .filter(Objects::nonNull)
            .flatMap(type -> type.methods(name).stream())
            .filter(MethodDecl::isPublic)
            .toList();
    assertThat(overloads)
        .isNotEmpty()
        .allMatch(method -> facts.has(calledOn(owner, method), trait) == holds);
  }

  private static MethodRef calledOn(String owner, MethodDecl method) {
    return new MethodRef(owner, method.name(), method.parameterTypes(), method.returnType());
  }
}
