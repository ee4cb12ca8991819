package dev.propriety.core.facts.base;

import dev.propriety.core.flow.Closure;
import dev.propriety.core.flow.FieldAccess;
import dev.propriety.core.flow.FieldWrite;
import dev.propriety.core.flow.Invocation;
import dev.propriety.core.flow.Op;
import dev.propriety.core.flow.This;
import dev.propriety.core.model.Declaration;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.symbols.MethodRef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A top-level type with all that is nested in it: the code that can touch its private members.
 * Asking who uses a member lowers every body of the nest.
 */
public final class Nest {
  private final Program program;
  private final Codes codes;
  private final List<TypeDecl> types = new ArrayList<>();
  private final Set<String> typeNames = new HashSet<>();
  private final Map<FieldDecl, List<Site<FieldAccess>>> accesses = new HashMap<>();
  private final Map<MethodDecl, List<Site<Op>>> callers = new HashMap<>();
  private final Map<String, List<Site<Op>>> creations = new HashMap<>();
  private @Nullable List<Code> allCode;
  private boolean accessesIndexed;
  private boolean callersIndexed;
  private boolean complete = true;

  Nest(TypeDecl topLevel, Program program, Codes codes) {
    this.program = program;
    this.codes = codes;
    types.add(topLevel);
    typeNames.add(topLevel.name());
    for (int i = 0; i < types.size(); i++) {
      for (String name : types.get(i).nestedTypes()) {
        TypeDecl nested = program.type(name);
        if (nested == null) {
          complete = false;
        } else if (typeNames.add(name)) {
          types.add(nested);
        }
      }
    }
  }

  public List<TypeDecl> types() {
    return types;
  }

  public boolean contains(String typeName) {
    return typeNames.contains(typeName);
  }

  /** Whether all its code could be read, so that "nothing else uses this" is a fact. */
  public boolean isComplete() {
    allCode();
    return complete;
  }

  /** The reads and writes, in this nest, of a field that it declares or inherits. */
  public List<Site<FieldAccess>> accessesOf(FieldDecl field) {
    indexAccesses();
    return accesses.getOrDefault(field, List.of());
  }

  public List<Site<FieldWrite>> writesOf(FieldDecl field) {
    List<Site<FieldWrite>> writes = new ArrayList<>();
    for (Site<FieldAccess> access : accessesOf(field)) {
      if (access.op() instanceof FieldWrite write) {
        writes.add(new Site<>(access.code(), write));
      }
    }
    return writes;
  }

  /** The invocations of one of the nest's methods in the nest, and method references to it. */
  public List<Site<Op>> callersOf(MethodDecl method) {
    indexCallers();
    return callers.getOrDefault(method, List.of());
  }

  /** Where the nest creates objects of one of its types. */
  public List<Site<Op>> creationsOf(TypeDecl type) {
    indexCallers();
    return creations.getOrDefault(type.name(), List.of());
  }

  private List<Code> allCode() {
    if (allCode == null) {
      // Kept only when it is whole, since lowering may crash on the way.
      List<Code> all = new ArrayList<>();
      for (TypeDecl type : types) {
        for (MethodDecl method : type.methods()) {
          List<Code> bodies = codes.of(method);
          complete &=
              !bodies.isEmpty()
                  || method.has(Modifier.ABSTRACT | Modifier.NATIVE | Declaration.IMPLICIT);
          all.addAll(bodies);
        }
      }
      allCode = all;
    }
    return allCode;
  }

  private void indexAccesses() {
    if (accessesIndexed) {
      return;
    }
    List<Code> all = allCode();
    accessesIndexed = true;
    for (Code code : all) {
      for (FieldAccess access : code.body().fieldAccesses()) {
        indexAccess(code, access);
      }
    }
  }

  private void indexCallers() {
    if (callersIndexed) {
      return;
    }
    List<Code> all = allCode();
    callersIndexed = true;
    for (Code code : all) {
      for (Op op : code.body().ops()) {
        if (op instanceof Invocation invocation) {
          indexCaller(code, op, invocation.method());
        } else if (op instanceof Closure closure) {
          indexCaller(code, op, closure.target());
        }
      }
    }
  }

  private void indexAccess(Code code, FieldAccess access) {
    String owner = access.field().owner();
    boolean ours = typeNames.contains(owner) || access.receiver() instanceof This;
    FieldDecl field = ours ? program.field(access.field()) : null;
    if (field != null) {
      MultiMaps.add(accesses, field, new Site<>(code, access));
    }
  }

  private void indexCaller(Code code, Op op, @Nullable MethodRef ref) {
    if (ref == null || !typeNames.contains(ref.owner())) {
      return;
    }
    if (ref.isConstructor()) {
      // An anonymous class's constructor is not resolved alike everywhere, but its type is.
      MultiMaps.add(creations, ref.owner(), new Site<>(code, op));
    }
    MethodDecl callee = program.method(ref);
    if (callee != null) {
      MultiMaps.add(callers, callee, new Site<>(code, op));
    }
  }
}
