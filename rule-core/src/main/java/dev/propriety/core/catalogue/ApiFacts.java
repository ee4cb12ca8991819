package dev.propriety.core.catalogue;

import dev.propriety.core.model.MethodRef;
import dev.propriety.core.model.Program;

/** Applies the catalogue to a program: an entry holds for subtypes and overriding methods. */
public final class ApiFacts {
  public ApiFacts(Catalogue catalogue, Program program) {}

  public ApiMethod of(MethodRef method) {
    return new ApiMethod();
  }

  public boolean has(MethodRef method, MethodTrait trait) {
    return of(method).has(trait);
  }

  public boolean has(String type, TypeTrait trait) {
    return false;
  }
}
