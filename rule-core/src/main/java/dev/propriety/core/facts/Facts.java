package dev.propriety.core.facts;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.model.Program;

/** The facts for checking one top-level class. They are dropped with it. Not thread-safe. */
public final class Facts {
  private final Program program;
  private final ApiFacts api;

  public Facts(Program program, Catalogue catalogue) {
    this.program = program;
    this.api = new ApiFacts(catalogue, program);
  }

  public Program program() {
    return program;
  }

  public ApiFacts api() {
    return api;
  }
}
