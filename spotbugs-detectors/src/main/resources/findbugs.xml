<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the rules by `mvn verify -Dpropriety.regenerate`. Do not edit. -->
<FindbugsPlugin pluginid="dev.propriety" provider="Propriety" defaultenabled="true">
  <Detector class="dev.propriety.spotbugs.detectors.PublicMutableField" reports="PROPRIETY_PUBLIC_MUTABLE_FIELD"/>
  <Detector class="dev.propriety.spotbugs.detectors.PublicMutableContents" reports="PROPRIETY_PUBLIC_MUTABLE_CONTENTS"/>
  <Detector class="dev.propriety.spotbugs.detectors.GetterLeaksState" reports="PROPRIETY_GETTER_LEAKS_STATE"/>
  <Detector class="dev.propriety.spotbugs.detectors.MutableValueType" reports="PROPRIETY_MUTABLE_VALUE_TYPE"/>
  <Detector class="dev.propriety.spotbugs.detectors.SetterBypassed" reports="PROPRIETY_SETTER_BYPASSED"/>
  <Detector class="dev.propriety.spotbugs.detectors.LazyGetterBypassed" reports="PROPRIETY_LAZY_GETTER_BYPASSED"/>
  <Detector class="dev.propriety.spotbugs.detectors.BackingFieldAccess" reports="PROPRIETY_BACKING_FIELD_ACCESS"/>
  <Detector class="dev.propriety.spotbugs.detectors.MismatchedAccessor" reports="PROPRIETY_MISMATCHED_ACCESSOR"/>
  <Detector class="dev.propriety.spotbugs.detectors.RecursiveAccessor" reports="PROPRIETY_RECURSIVE_ACCESSOR"/>
  <Detector class="dev.propriety.spotbugs.detectors.SlowGetter" reports="PROPRIETY_SLOW_GETTER"/>
  <Detector class="dev.propriety.spotbugs.detectors.ThrowingGetter" reports="PROPRIETY_THROWING_GETTER"/>
  <Detector class="dev.propriety.spotbugs.detectors.ImpureGetter" reports="PROPRIETY_IMPURE_GETTER"/>
  <Detector class="dev.propriety.spotbugs.detectors.LostMutation" reports="PROPRIETY_LOST_MUTATION"/>
  <Detector class="dev.propriety.spotbugs.detectors.ReadOnlyMutation" reports="PROPRIETY_READ_ONLY_MUTATION"/>
  <Detector class="dev.propriety.spotbugs.detectors.ShallowCopy" reports="PROPRIETY_SHALLOW_COPY"/>
  <Detector class="dev.propriety.spotbugs.detectors.IncompleteCopy" reports="PROPRIETY_INCOMPLETE_COPY"/>
  <Detector class="dev.propriety.spotbugs.detectors.CopyInLoop" reports="PROPRIETY_COPY_IN_LOOP"/>
  <BugPattern type="PROPRIETY_PUBLIC_MUTABLE_FIELD" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_PUBLIC_MUTABLE_CONTENTS" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_GETTER_LEAKS_STATE" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_MUTABLE_VALUE_TYPE" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_SETTER_BYPASSED" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_LAZY_GETTER_BYPASSED" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_BACKING_FIELD_ACCESS" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_MISMATCHED_ACCESSOR" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_RECURSIVE_ACCESSOR" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_SLOW_GETTER" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_THROWING_GETTER" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_IMPURE_GETTER" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
  <BugPattern type="PROPRIETY_LOST_MUTATION" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_READ_ONLY_MUTATION" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_SHALLOW_COPY" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_INCOMPLETE_COPY" abbrev="PROPRIETY" category="CORRECTNESS"/>
  <BugPattern type="PROPRIETY_COPY_IN_LOOP" abbrev="PROPRIETY" category="BAD_PRACTICE"/>
</FindbugsPlugin>
