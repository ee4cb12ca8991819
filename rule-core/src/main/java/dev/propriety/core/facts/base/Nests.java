package dev.propriety.core.facts.base;

import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import java.util.HashMap;
import java.util.Map;

/** The nests of the types that are asked about. */
public final class Nests {
  private final Program program;
  private final Codes codes;
  private final Map<TypeDecl, Nest> byType = new HashMap<>();

  public Nests(Program program, Codes codes) {
    this.program = program;
    this.codes = codes;
  }

  public Nest of(TypeDecl type) {
    Nest nest = byType.get(type);
    if (nest == null) {
      TypeDecl outer = program.enclosingType(type);
      nest = outer == null ? new Nest(type, program, codes) : of(outer);
      byType.put(type, nest);
    }
    return nest;
  }
}
