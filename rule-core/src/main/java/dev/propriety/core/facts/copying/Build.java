package dev.propriety.core.facts.copying;

import dev.propriety.core.facts.base.MultiMaps;
import dev.propriety.core.facts.names.PropertyNames;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.Program;
import dev.propriety.core.model.TypeDecl;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way in which a builder makes its product, and which setting goes to which field. */
public final class Build {
  private final Copy copy;
  private final Map<FieldDecl, List<FieldDecl>> fed = new HashMap<>();
  private final Map<FieldDecl, List<FieldDecl>> keepers = new HashMap<>();
  private final List<FieldDecl> settings;
  private final Map<String, FieldDecl> settingsByProperty;
  private final Map<String, FieldDecl> productFieldsByProperty;

  Build(Copy copy, Program program) {
    this.copy = copy;
    this.settings = program.instanceFieldsOf(copy.sourceType().name());
    this.settingsByProperty = byProperty(settings);
    this.productFieldsByProperty = byProperty(copy.instanceFields(program));
    for (FieldDecl field : copy.assignedFields()) {
      for (Transfer transfer : copy.transfersTo(field)) {
        Set<FieldDecl> inputs = transfer.value().inputs();
        for (FieldDecl setting : inputs) {
          pair(setting, field, inputs.size() == 1 || isNamesake(setting, field));
        }
      }
    }
    for (FieldFlow flow : copy.contentFlows()) {
      pair(flow.from(), flow.to(), true);
    }
    pairThoseFilledPiecemeal(program);
  }

  private void pair(FieldDecl setting, FieldDecl field, boolean keeps) {
    MultiMaps.add(fed, setting, field);
    if (keeps) {
      MultiMaps.add(keepers, setting, field);
    }
  }

  /** A loop or a local collection hides the flow, but not that both ends take part. */
  private void pairThoseFilledPiecemeal(Program program) {
    for (FieldDecl field : copy.instanceFields(program)) {
      FieldDecl setting = settingNamedLike(field);
      if (setting != null
          && !fed.containsKey(setting)
          && copy.usesInSource(setting)
          && (copy.fills(field) || copy.assignedFields().contains(field))) {
        pair(setting, field, true);
      }
    }
  }

  /** The source is the builder, and the product is what is filled. */
  public Copy copy() {
    return copy;
  }

  public TypeDecl builder() {
    return copy.sourceType();
  }

  public TypeDecl product() {
    return copy.type();
  }

  /** The builder's instance fields, inherited ones too. */
  public List<FieldDecl> settings() {
    return settings;
  }

  /** The product's fields in whose value the setting has a part. */
  public List<FieldDecl> fieldsFedBy(FieldDecl setting) {
    return fed.getOrDefault(setting, List.of());
  }

  /** The product's fields that hold the setting, in some form. */
  public List<FieldDecl> keepersOf(FieldDecl setting) {
    return keepers.getOrDefault(setting, List.of());
  }

  boolean transfersAnything() {
    return !fed.isEmpty();
  }

  public @Nullable FieldDecl settingNamedLike(FieldDecl field) {
    return settingsByProperty.get(propertyOf(field));
  }

  public @Nullable FieldDecl productFieldNamedLike(FieldDecl setting) {
    return productFieldsByProperty.get(propertyOf(setting));
  }

  private static Map<String, FieldDecl> byProperty(List<FieldDecl> fields) {
    Map<String, FieldDecl> index = new HashMap<>();
    for (FieldDecl field : fields) {
      index.putIfAbsent(propertyOf(field), field);
    }
    return index;
  }

  private static String propertyOf(FieldDecl field) {
    return PropertyNames.ofField(field.name()).toLowerCase(Locale.ROOT);
  }

  /** The one among the fields that is named after the same property; null if there is none. */
  public static @Nullable FieldDecl namesakeIn(List<FieldDecl> fields, FieldDecl field) {
    for (FieldDecl other : fields) {
      if (isNamesake(other, field)) {
        return other;
      }
    }
    return null;
  }

  public static boolean isNamesake(FieldDecl one, FieldDecl other) {
    return propertyOf(one).equals(propertyOf(other));
  }
}
