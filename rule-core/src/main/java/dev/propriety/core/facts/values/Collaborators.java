package dev.propriety.core.facts.values;

import dev.propriety.core.model.Annotation;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import java.util.Set;

/** What marks an object as something that is worked with, and so is meant to be shared. */
public final class Collaborators {
  private static final Set<String> INJECTION =
      Set.of("Inject", "Autowired", "Resource", "EJB", "PersistenceContext", "Reference", "Mock");
  private static final Set<String> STEREOTYPES =
      Set.of(
          "Service",
          "Component",
          "Repository",
          "Controller",
          "RestController",
          "Singleton",
          "ApplicationScoped",
          "Stateless");
  private static final String[] ROLES = {
    "Service", "Manager", "Client", "Repository", "Dao", "Factory", "Logger", "Registry",
    "Executor", "Handler", "Provider", "Controller", "Listener", "Pool", "Gateway", "Context"
  };

  private Collaborators() {}

  public static boolean isInjected(FieldDecl field) {
    return hasAnyOf(INJECTION, field);
  }

  /** Whether the type's annotations, role or resources make it a service. */
  public static boolean isService(TypeDecl type, Program program) {
    for (String role : ROLES) {
      if (type.name().endsWith(role)) {
        return true;
      }
    }
    return hasAnyOf(STEREOTYPES, type)
        || program.isSubtype(type.name(), "java.lang.AutoCloseable")
        || program.isSubtype(type.name(), "java.lang.Runnable");
  }

  private static boolean hasAnyOf(Set<String> simpleNames, Declaration declaration) {
    for (Annotation annotation : declaration.annotations()) {
      if (simpleNames.contains(annotation.simpleName())) {
        return true;
      }
    }
    return false;
  }
}
