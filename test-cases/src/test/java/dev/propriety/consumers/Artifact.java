package dev.propriety.consumers;

import java.nio.file.Path;

/** What a user's build takes from this one. */
enum Artifact {
  ANNOTATIONS("annotations", "propriety-annotations", "pom.xml"),
  ERRORPRONE("errorprone-checks", "propriety-errorprone", "dependency-reduced-pom.xml"),
  PMD("pmd-rules", "propriety-pmd", "dependency-reduced-pom.xml"),
  SPOTBUGS("spotbugs-detectors", "propriety-spotbugs", "dependency-reduced-pom.xml");

  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("project.version");

  private final String module;
  private final String id;
  private final String pom;

  Artifact(String module, String id, String pom) {
    this.module = module;
    this.id = id;
    this.pom = pom;
  }

  String id() {
    return id;
  }

  Path jar() {
    return CHECKOUT.resolve(module).resolve("target/" + id + "-" + VERSION + ".jar");
  }

  /** The POM that {@code mvn install} installs. */
  Path pom() {
    return CHECKOUT.resolve(module).resolve(pom);
  }
}
