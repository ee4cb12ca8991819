package dev.propriety.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/** The pinned releases, each with what its sources need beyond the dependencies in its POM. */
public enum Library {
  JFREECHART("org.jfree:jfreechart:1.5.5", "javax.servlet:javax.servlet-api:4.0.1"),
  COMMONS_MATH("org.apache.commons:commons-math3:3.6.1"),
  POI("org.apache.poi:poi:5.3.0"),
  GUAVA("com.google.guava:guava:33.4.0-jre"),
  JACKSON_DATABIND("com.fasterxml.jackson.core:jackson-databind:2.18.2"),
  COMMONS_LANG("org.apache.commons:commons-lang3:3.17.0"),
  SPRING_BOOT_ADMIN(
      "de.codecentric:spring-boot-admin-server:3.5.5",
      "org.projectlombok:lombok:1.18.38",
      "org.springframework.boot:spring-boot-starter-web:3.5.5",
      "org.springframework.boot:spring-boot-starter-mail:3.5.5",
      "com.hazelcast:hazelcast:5.5.0",
      "com.google.code.findbugs:jsr305:3.0.2"),
  HAPI_FHIR_MODEL("ca.uhn.hapi.fhir:hapi-fhir-jpaserver-model:8.4.0"),

  /** The benchmark's small library. */
  JSOUP("org.jsoup:jsoup:1.21.2", "org.jspecify:jspecify:1.0.1"),

  OLD_COMMONS_MATH(ISO_8859_1, 0, "org.apache.commons:commons-math3:3.0"),
  OLD_JAX_RS(UTF_8, 8, "javax.ws.rs:javax.ws.rs-api:2.0"),
  OLD_POI(
      UTF_8,
      8,
      "org.apache.poi:poi:3.10.1",
      "commons-logging:commons-logging:1.1",
      "log4j:log4j:1.2.13"),
  OLD_JFREECHART("org.jfree:jfreechart:1.5.3", "javax.servlet:javax.servlet-api:4.0.1");

  private final Charset encoding;
  private final int release;
  private final String coordinates;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> additions;

  Library(String coordinates, String... additions) {
    this(UTF_8, 0, coordinates, additions);
  }

  Library(Charset encoding, int release, String coordinates, String... additions) {
    this.encoding = encoding;
    this.release = release;
    this.coordinates = coordinates;
    this.additions = List.of(additions);
  }

  /** The library with this {@link #id}. */
  public static Library named(String id) {
    List<String> known = Stream.of(values()).map(Library::id).toList();
    if (!known.contains(id)) {
      throw new IllegalArgumentException("no library is named " + id + "; there are " + known);
    }
    return values()[known.indexOf(id)];
  }

  /** Artifact and version, such as {@code poi-5.3.0}. */
  public String id() {
    return coordinates.substring(coordinates.indexOf(':') + 1).replace(':', '-');
  }

  /** Downloads and unpacks the library, unless an earlier run did. */
  public ResolvedLibrary resolve() {
    return new Resolver(this).resolve();
  }

  public String coordinates() {
    return coordinates;
  }

  List<String> additions() {
    return additions;
  }

  Charset encoding() {
    return encoding;
  }

  int release() {
    return release;
  }
}
