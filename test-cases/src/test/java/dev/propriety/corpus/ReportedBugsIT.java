package dev.propriety.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.propriety.corpus.wide.Release;
import dev.propriety.runner.Analyzer;
import dev.propriety.runner.ChildProcess;
import dev.propriety.runner.Job;
import dev.propriety.runner.Runner;
import dev.propriety.runner.SearchPath;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bugs in released jars. SpotBugs checks them, since not every release comes with its sources. */
class ReportedBugsIT {
  enum Bug {
    JETTY(
        "org.eclipse.jetty:jetty-server:9.4.19.v20190610",
        "org/eclipse/jetty/server/HttpConfiguration",
        "IncompleteCopy",
        "leaves out '_multiPartCompliance'"),
    VERTX_AUTH(
        "io.vertx:vertx-auth-common:4.5.7",
        "io/vertx/ext/auth/JWTOptions",
        "ShallowCopy",
        "sharing 'audience'"),
    DOCKER_JAVA(
        "com.github.docker-java:docker-java-api:3.2.12",
        "com/github/dockerjava/api/model/ContainerMount",
        "MismatchedAccessor",
        "getMode() returns 'driver'"),
    PCAP4J(
        "org.pcap4j:pcap4j-core:1.1.0",
        "org/pcap4j/core/PcapIpV4Address",
        "RecursiveAccessor",
        "getBroadcastAddress() always calls itself"),
    LOGBOOK(
        "org.zalando:logbook-httpclient:1.5.0",
        "org/zalando/logbook/httpclient/Localhost",
        "SlowGetter",
        "getAddress() looks cheap but does a DNS look-up"),
    SPRING_BEANS(
        "org.springframework:spring-beans:5.1.3.RELEASE",
        "org/springframework/beans/factory/support/ReplaceOverride",
        "CopyInLoop",
        "matches() calls Method.getParameterTypes()"),
    JAVAPOET_PARAMETER(
        "com.palantir.javapoet:javapoet:0.7.0",
        "com/palantir/javapoet/ParameterSpec",
        "IncompleteCopy",
        "toBuilder() leaves out 'javadoc'"),
    JAVAPOET_TYPE(
        "com.palantir.javapoet:javapoet:0.7.0",
        "com/palantir/javapoet/TypeSpec",
        "IncompleteCopy",
        "toBuilder() leaves out 'recordConstructor'"),
    GOOGLE_AUTH(
        "com.google.auth:google-auth-library-oauth2-http:1.10.0",
        "com/google/auth/oauth2/UserCredentials",
        "IncompleteCopy",
        "pass the source to super"),
    ASYNC_HTTP_CLIENT(
        "com.ning:async-http-client:1.6.4",
        "com/ning/http/client/AsyncHttpClientConfig",
        "IncompleteCopy",
        "leaves out 'redirectEnabled'"),
    WEBFLUX_COPY(
        "org.springframework:spring-webflux:5.2.2.RELEASE",
        "org/springframework/web/reactive/function/client/DefaultWebClientBuilder",
        "IncompleteCopy",
        "leaves out 'strategiesConfigurers'"),
    WEBFLUX_BUILD(
        "org.springframework:spring-webflux:5.2.2.RELEASE",
        "org/springframework/web/reactive/function/client/DefaultWebClientBuilder",
        "ShallowCopy",
        "sharing the builder's 'defaultHeaders'"),
    RESILIENCE4J(
        "io.github.resilience4j:resilience4j-bulkhead:2.2.0",
        "io/github/resilience4j/bulkhead/ThreadPoolBulkheadConfig",
        "ShallowCopy",
        "keeps its source as 'config'"),
    NETTY(
        "io.netty:netty-transport:4.0.9.Final",
        "io/netty/channel/socket/oio/DefaultOioSocketChannelConfig",
        "MismatchedAccessor",
        "passes a constant to super.setAllowHalfClosure()"),
    GDX_CELL(
        "com.badlogicgames.gdx:gdx:1.11.0",
        "com/badlogic/gdx/scenes/scene2d/ui/Cell",
        "UnboxingGetter",
        "getUniformX() unboxes 'uniformX'"),
    GDX_ZERO(
        "com.badlogicgames.gdx:gdx:1.4.1",
        "com/badlogic/gdx/math/Vector2",
        "PublicMutableContents",
        "'Zero' is final but holds a mutable Vector2"),
    PROBLEM_DETAIL(
        "org.springframework:spring-web:6.0.7",
        "org/springframework/http/ProblemDetail",
        "LazyGetterBypassed",
        "getTitle() supplies a default"),
    COMMONS_CONFIGURATION(
        "commons-configuration:commons-configuration:1.1",
        "org/apache/commons/configuration/ConfigurationFactory",
        "SetterBypassed",
        "the update of 'implicitBasePath'"),
    HIKARI(
        "com.zaxxer:HikariCP:7.1.0",
        "com/zaxxer/hikari/HikariConfig",
        "MismatchedAccessor",
        "setCredentialsProviderClassName() stores its argument in 'exceptionOverrideClassName'"),
    SPRING_WEB(
        "org.springframework:spring-web:7.1.0",
        "org/springframework/web/cors/CorsConfiguration",
        "ShallowCopy",
        "sharing 'allowedMethods'"),
    JTS(
        "org.locationtech.jts:jts-core:1.20.0",
        "org/locationtech/jts/operation/buffer/BufferParameters",
        "IncompleteCopy",
        "leaves out 'isSingleSided'"),
    VERTX_CORE(
        "io.vertx:vertx-core:5.2.3",
        "io/vertx/core/DeploymentOptions",
        "IncompleteCopy",
        "leaves out 'classLoader'");

    private final String release;
    private final String type;
    private final String rule;
    private final String message;

    Bug(String release, String type, String rule, String message) {
      this.release = release;
      this.type = type;
      this.rule = rule;
      this.message = message;
    }

    private MavenRequest request() {
      return requestFor(release);
    }

    private static MavenRequest requestFor(String release) {
      Path folder = Resolver.workFolder("reported").resolve(Release.parse(release).folderName());
      return new MavenRequest(folder).jarsOf(release);
    }
  }

  @BeforeAll
  static void download() throws IOException {
    MavenRequest.resolveAll(
        Stream.of(Bug.values()).map(bug -> bug.release).distinct().map(Bug::requestFor).toList());
  }

  @ParameterizedTest
  @EnumSource
  void isFound(Bug bug, @TempDir Path folder) throws IOException {
    List<Path> jars = bug.request().jars();
    List<Path> nest = new ArrayList<>();
    try (FileSystem jar = FileSystems.newFileSystem(jars.get(0))) {
      Path type = jar.getPath(bug.type);
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(type.getParent(), type.getFileName() + "{,$*}.class")) {
        for (Path file : files) {
          nest.add(Files.copy(file, folder.resolve(file.getFileName().toString())));
        }
      }
    }
    Job job = new Job().classes(nest).classPath(jars).rules(List.of(bug.rule));
    assertThat(new Runner().run(Analyzer.SPOTBUGS, job).orThrow().findings())
        .anyMatch(finding -> finding.message().contains(bug.message));
  }

  /** The README shows these four. Each program makes the calls on the released jar. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HIKARI     | WrongFieldSet   | provider: null, override: WrongFieldSet
          SPRING_WEB | MethodsShared   | base allows: [GET, DELETE]
          JTS        | SideForgotten   | source: true, copy: false
          VERTX_CORE | LoaderForgotten | source has it: true, copy: null
          """)
  void callsGiveTheWrongResult(Bug bug, String program, String result) throws IOException {
    ChildProcess run =
        ChildProcess.run(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                SearchPath.join(bug.request().jars()),
                "src/test/resources/witnesses/" + program + ".java"));
    assertThat(run.output().lines()).contains(result);
  }
}
