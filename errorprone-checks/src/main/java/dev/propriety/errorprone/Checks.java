package dev.propriety.errorprone;

import static com.google.errorprone.BugPattern.LinkType.NONE;
import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;

import com.google.errorprone.BugPattern;

/**
 * One check for each rule, named after it, because Error Prone knows a check by its class. Each is
 * listed in {@code META-INF/services}.
 */
@SuppressWarnings("serial") // A check is serializable only by inheritance, and has no state.
public final class Checks {
  /** Never shown: {@link RuleCheck#message()} gives the rule's own summary. */
  private static final String SUMMARY = "A Propriety rule";

  private Checks() {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class PublicMutableField extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class PublicMutableContents extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class GetterLeaksState extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class MutableValueType extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class SetterBypassed extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class LazyGetterBypassed extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class BackingFieldAccess extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class MismatchedAccessor extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class RecursiveAccessor extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class SlowGetter extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class ThrowingGetter extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class ImpureGetter extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class LostMutation extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class ReadOnlyMutation extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class ShallowCopy extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class IncompleteCopy extends RuleCheck {}

  @BugPattern(summary = SUMMARY, severity = WARNING, linkType = NONE)
  public static final class CopyInLoop extends RuleCheck {}
}
