package dev.propriety.core.facts.types;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.TypeTrait;
import dev.propriety.core.facts.names.Convention;
import dev.propriety.core.model.TypeDecl;

/** What marks an object as something that is worked with, and so is meant to be shared. */
public final class Services {
  private Services() {}

  /** Whether the type's name, annotations or supertypes make it a service. */
  public static boolean include(TypeDecl type, ApiFacts api) {
    return Convention.SERVICE.matches(type.name())
        || api.marks(type, TypeTrait.SERVICE_ANNOTATION)
        || api.has(type.name(), TypeTrait.SERVICE_TYPE);
  }
}
