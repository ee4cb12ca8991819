package dev.propriety.core.facts;

import dev.propriety.core.flow.Body;
import dev.propriety.core.flow.Call;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a method does to its own object through the other methods of that object or class. */
public final class Helpers {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_METHODS = 100;

  private final Facts facts;
  private final Map<MethodDecl, Set<MethodDecl>> reached = new HashMap<>();
  private final Map<MethodDecl, Set<FieldDecl>> written = new HashMap<>();

  private Helpers(Facts facts) {
    this.facts = facts;
  }

  public static Helpers of(Facts facts) {
    Helpers known = facts.recall(Helpers.class);
    return known != null ? known : facts.remember(new Helpers(facts));
  }

  /** The method that the operation runs on {@code this}, or a static one of the caller's class. */
  public @Nullable MethodDecl calledBy(Op op, MethodDecl caller) {
    if (!(op instanceof Call call) || TypeNames.isJdk(call.method().owner())) {
      return null;
    }
    boolean own =
        call.receiver() == null
            ? call.method().owner().equals(caller.owner().name())
            : facts.origins().isThis(call.receiver());
    MethodDecl callee = own ? facts.program().method(call.method()) : null;
    return callee == null || TypeNames.isJdk(callee.owner().name()) ? null : callee;
  }

  /** The method and its helpers, nearest first. Lambdas are not followed. */
  public Set<MethodDecl> reachedFrom(MethodDecl method) {
    Set<MethodDecl> methods = reached.get(method);
    if (methods == null) {
      methods = new LinkedHashSet<>();
      methods.add(method);
      List<MethodDecl> level = List.of(method);
      for (int depth = 0; depth < MAX_DEPTH && methods.size() < MAX_METHODS; depth++) {
        level = addCallees(level, methods);
      }
      reached.put(method, methods);
    }
    return methods;
  }

  private List<MethodDecl> addCallees(List<MethodDecl> callers, Set<MethodDecl> methods) {
    List<MethodDecl> added = new ArrayList<>();
    for (MethodDecl caller : callers) {
      for (Op op : opsOf(caller)) {
        MethodDecl callee = calledBy(op, caller);
        if (callee != null && methods.add(callee)) {
          added.add(callee);
        }
      }
    }
    return added;
  }

  /** The own fields that the operation may assign, itself or through helpers. */
  public Set<FieldDecl> fieldsWrittenBy(Op op, MethodDecl holder) {
    if (op instanceof FieldWrite write) {
      FieldDecl field = ownField(write);
      return field == null ? Set.of() : Set.of(field);
    }
    MethodDecl callee = calledBy(op, holder);
    return callee == null ? Set.of() : fieldsWrittenBy(callee);
  }

  private Set<FieldDecl> fieldsWrittenBy(MethodDecl method) {
    Set<FieldDecl> fields = written.get(method);
    if (fields == null) {
      fields = new LinkedHashSet<>();
      for (MethodDecl helper : reachedFrom(method)) {
        for (Op op : opsOf(helper)) {
          FieldDecl field = op instanceof FieldWrite write ? ownField(write) : null;
          if (field != null) {
            fields.add(field);
          }
        }
      }
      written.put(method, fields);
    }
    return fields;
  }

  /** The field, if the value is an access to a static one or to one of {@code this}. */
  public @Nullable FieldDecl ownField(@Nullable Value value) {
    return value instanceof FieldAccess access && facts.origins().isOwn(access)
        ? facts.program().field(access.field())
        : null;
  }

  /** The method's own operations; none if its body is unknown. */
  public static List<Op> opsOf(MethodDecl method) {
    Body body = method.body();
    return body == null ? List.of() : body.ops();
  }
}
