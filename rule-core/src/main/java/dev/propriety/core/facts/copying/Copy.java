package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.Facts;
import dev.propriety.core.facts.base.Site;
import dev.propriety.core.facts.effects.Effects;
import dev.propriety.core.flow.Op;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one method fills an object from another, with its helpers and setters: a copy, a wither, or a
 * step between a builder and its product.
 */
public final class Copy {
  private final MethodDecl method;
  private final TypeDecl type;
  private final TypeDecl sourceType;
  final Map<FieldDecl, List<Transfer>> transfers = new LinkedHashMap<>();

  /** Fields of the copy whose contents it may fill, or whose setter it calls. */
  final Set<FieldDecl> filled = new HashSet<>();

  /** Fields of the source whose value it uses, beyond testing it or counting on from it. */
  final Set<FieldDecl> used = new HashSet<>();

  /** Those that it fills in just one way: with all elements of the source's, in one call. */
  final Map<FieldDecl, Site<Op>> bulkFills = new HashMap<>(2);

  final List<FieldFlow> contentFlows = new ArrayList<>(0);
  Set<FieldDecl> skippedInBuilder = Set.of();
  final List<MethodDecl> delegates = new ArrayList<>(1);

  /** The classes whose code it gives the source to. */
  final Set<TypeDecl> helpers = new HashSet<>();

  /** The methods that it calls on the source. */
  final Set<MethodDecl> asked = new HashSet<>();

  final SourceReads reads = new SourceReads();

  @Nullable Site<Op> bitwiseStep;
  @Nullable Site<Op> creation;

  /** Whether one object comes to refer to the other, as a child or a wrapper does. */
  boolean links;

  boolean changesSource;
  boolean sourceEscapes;
  boolean partlyUnreadable;

  Copy(MethodDecl method, TypeDecl sourceType, TypeDecl type) {
    this.method = method;
    this.sourceType = sourceType;
    this.type = type;
  }

  public MethodDecl method() {
    return method;
  }

  /** The class of the object that is filled. */
  public TypeDecl type() {
    return type;
  }

  public TypeDecl sourceType() {
    return sourceType;
  }

  /** The last step in the method's own class that leads to the new object; null if it is given. */
  public @Nullable Site<Op> creation() {
    return creation;
  }

  /** Whether the source's field may be read at all, if only for a test. */
  public boolean mayRead(FieldDecl field, Facts facts) {
    return letsSourceEscape() || reads.mayInclude(field, facts);
  }

  /** The class's own instance fields, then those that it inherits from outside the JDK. */
  public List<FieldDecl> instanceFields(Program program) {
    return program.instanceFieldsOf(type.name());
  }

  /** The fields that it assigns, in the order of their first assignment. */
  public Set<FieldDecl> assignedFields() {
    return transfers.keySet();
  }

  /** The assignments to the field, in the order of the code. */
  public List<Transfer> transfersTo(FieldDecl field) {
    return transfers.getOrDefault(field, List.of());
  }

  /** Whether an argument of the method has a part in what it assigns to the field. */
  public boolean takesArgumentInto(FieldDecl field) {
    for (Transfer transfer : transfersTo(field)) {
      if (transfer.value().hasArgument()) {
        return true;
      }
    }
    return false;
  }

  public boolean fills(FieldDecl field) {
    return filled.contains(field);
  }

  /** The call, such as {@code addAll}, if all that fills the field is the source's elements. */
  public @Nullable Site<Op> bulkFillOf(FieldDecl field) {
    return bulkFills.get(field);
  }

  public boolean usesInSource(FieldDecl field) {
    return used.contains(field);
  }

  /**
   * Whether the source's field may reach the copy in another form, as through {@code toString()}.
   */
  public boolean consults(FieldDecl field, Facts facts) {
    for (MethodDecl question : asked) {
      if (Effects.of(facts).summaryOf(question).reads(field).isYes()) {
        return true;
      }
    }
    return usesInSource(field);
  }

  /** Whether the field of the source reaches the same field of the copy, as far as can be seen. */
  public boolean carriesOver(FieldDecl field) {
    return usesInSource(field) && (fills(field) || transfers.containsKey(field));
  }

  /** Whether it starts from {@code Object.clone()}, which transfers every field as it is. */
  public boolean isBitwise() {
    return bitwiseStep != null;
  }

  /** The step that leads to {@code Object.clone()}, if one does. */
  public @Nullable Site<Op> bitwiseStep() {
    return bitwiseStep;
  }

  /** Where it fills the contents of one field from another, as in {@code to.addAll(from)}. */
  public List<FieldFlow> contentFlows() {
    return Collections.unmodifiableList(contentFlows);
  }

  /** Whether it goes through a builder, and leaves out the step for the field. */
  public boolean skipsInBuilder(FieldDecl field) {
    return skippedInBuilder.contains(field);
  }

  /** Whether it builds on another copy constructor or copying method. */
  public boolean delegates() {
    return !delegates.isEmpty();
  }

  public boolean callsAnOverload() {
    for (MethodDecl delegate : delegates) {
      if (delegate.name().equals(method.name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a copy that it builds on knows of the field, and so answers for it. */
  public boolean leavesToDelegate(FieldDecl field, Program program) {
    for (MethodDecl delegate : delegates) {
      if (program.isSubtype(delegate.owner().name(), field.owner().name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a superclass that knows of the field copies for it, as in {@code copyTo(copy)}. */
  public boolean getsHelpWith(FieldDecl field, Program program) {
    for (TypeDecl helper : helpers) {
      if (helper != type && program.isSubtype(helper.name(), field.owner().name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a {@code withX} that returns a new object. */
  public boolean isWither() {
    return type == sourceType && Copies.hasWitherSignature(method);
  }

  /** Whether it takes more than the source, and so may make a variant of it. */
  public boolean takesOtherArguments() {
    return method.parameterTypes().size() > 1;
  }

  /** Whether it writes to the source, as copy-on-write and a handover do. */
  public boolean changesSource() {
    return changesSource;
  }

  /** Whether the source reaches code whose use of it is unknown. */
  public boolean letsSourceEscape() {
    return sourceEscapes || partlyUnreadable;
  }

  /** Whether code that could not be read may assign the copy's fields. */
  public boolean isPartlyUnreadable() {
    return partlyUnreadable;
  }
}
