package dev.propriety.core.facts;

import dev.propriety.core.catalogue.ApiFacts;
import dev.propriety.core.catalogue.Catalogue;
import dev.propriety.core.facts.accessors.Accessors;
import dev.propriety.core.facts.base.Codes;
import dev.propriety.core.facts.base.Nest;
import dev.propriety.core.facts.base.Nests;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.calls.CallerWalk;
import dev.propriety.core.facts.calls.Calls;
import dev.propriety.core.facts.calls.Lifecycle;
import dev.propriety.core.facts.control.Loops;
import dev.propriety.core.facts.values.Origins;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts for checking one top-level class. They are dropped with it. Not thread-safe. */
public final class Facts {
  private final Program program;
  private final ApiFacts api;
  private final Codes codes = new Codes();
  private final Origins origins;
  private final Calls calls;
  private final Accessors accessors;
  private final Lifecycle lifecycle;
  private final Nests nests;
  private final Loops loops = new Loops();
  private final Map<Class<?>, Object> others = new HashMap<>();
  private final Map<MethodDecl, String> partlySkipped = new HashMap<>();

  public Facts(Program program, Catalogue catalogue) {
    this.program = program;
    this.api = new ApiFacts(catalogue, program);
    this.origins = new Origins(program, api);
    this.calls = new Calls(program, origins);
    this.accessors = new Accessors(program, api, origins);
    this.nests = new Nests(program, codes);
    this.lifecycle = new Lifecycle(api, nests);
  }

  public Program program() {
    return program;
  }

  public ApiFacts api() {
    return api;
  }

  public Codes codes() {
    return codes;
  }

  public Origins origins() {
    return origins;
  }

  public Calls calls() {
    return calls;
  }

  public Accessors accessors() {
    return accessors;
  }

  public Lifecycle lifecycle() {
    return lifecycle;
  }

  /** The nest that the type belongs to. */
  public Nest nestOf(TypeDecl type) {
    return nests.of(type);
  }

  /** The writes of the field in its own nest. */
  public List<Site<FieldWrite>> writesOf(FieldDecl field) {
    return nests.of(field.owner()).writesOf(field);
  }

  public <T> CallerWalk<T> callerWalk() {
    return new CallerWalk<>(nests);
  }

  public Loops loops() {
    return loops;
  }

  /** Records that a rule left out part of a body, so that the user is told why. */
  public void skip(MethodDecl method, String reason) {
    partlySkipped.put(method, reason);
  }

  /** False if none of the type's methods has a {@link #skipReason}. */
  public boolean mayHaveSkipped(TypeDecl type) {
    return type.hasSkippedBody() || !partlySkipped.isEmpty();
  }

  /** Why the body, or part of it, was skipped; null if it was not. */
  public @Nullable String skipReason(MethodDecl method) {
    String reason = method.skipReason();
    return reason != null || partlySkipped.isEmpty() ? reason : partlySkipped.get(method);
  }

  /**
   * The instance of a specialised fact that {@link #remember} was given. Such a fact offers {@code
   * of(Facts)}, so that it is loaded only if an enabled rule needs it.
   */
  public <T> @Nullable T recall(Class<T> kind) {
    return kind.cast(others.get(kind));
  }

  public <T> T remember(T fact) {
    others.put(fact.getClass(), fact);
    return fact;
  }
}
