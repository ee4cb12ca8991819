<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the rules by `mvn verify -Dpropriety.regenerate`. Do not edit. -->
<MessageCollection>
  <Plugin>
    <ShortDescription>Propriety</ShortDescription>
    <Details>Rules about fields, accessors and copies.</Details>
  </Plugin>
  <Detector class="dev.propriety.spotbugs.detectors.PublicMutableField">
    <Details><![CDATA[<p>A public field can be assigned by anyone.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.PublicMutableContents">
    <Details><![CDATA[<p>A public final field holds a value that anyone can change.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.GetterLeaksState">
    <Details><![CDATA[<p>A getter hands out mutable state that its class guards elsewhere.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.MutableValueType">
    <Details><![CDATA[<p>A record keeps its caller's mutable value without copying it.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.SetterBypassed">
    <Details><![CDATA[<p>A class writes a field directly and skips what its setter does.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.LazyGetterBypassed">
    <Details><![CDATA[<p>A class reads a field that only its getter fills.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.BackingFieldAccess">
    <Details><![CDATA[<p>A @BackingField is touched outside its accessors.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.MismatchedAccessor">
    <Details><![CDATA[<p>An accessor uses the wrong field, or a setter drops its argument.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.RecursiveAccessor">
    <Details><![CDATA[<p>An accessor always calls itself.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.SlowGetter">
    <Details><![CDATA[<p>A getter does I/O, waits or computes at length.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.ThrowingGetter">
    <Details><![CDATA[<p>A getter throws or declares an exception.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.ImpureGetter">
    <Details><![CDATA[<p>Reading a getter changes state or gives a new answer each time.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.LostMutation">
    <Details><![CDATA[<p>Code changes a copy that a getter returned, then drops it.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.ReadOnlyMutation">
    <Details><![CDATA[<p>Code changes what a getter returned as unmodifiable.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.ShallowCopy">
    <Details><![CDATA[<p>A copy shares mutable state with its original.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.IncompleteCopy">
    <Details><![CDATA[<p>A copy forgets a field or fills it from the wrong one.</p>]]></Details>
  </Detector>
  <Detector class="dev.propriety.spotbugs.detectors.CopyInLoop">
    <Details><![CDATA[<p>A loop copies a whole array or collection on every pass.</p>]]></Details>
  </Detector>
  <BugPattern type="PROPRIETY_PUBLIC_MUTABLE_FIELD">
    <ShortDescription>A public field can be assigned by anyone</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>A public non-final field cannot be checked, observed or computed later: turning it into accessors breaks every compiled caller. Make it final, or make it private and add accessors.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_PUBLIC_MUTABLE_CONTENTS">
    <ShortDescription>A public final field holds a value that anyone can change</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The field looks read-only, but final protects only the reference: any caller can change the array, collection or date for everyone else. Store an unmodifiable value, or make the field private and hand out copies.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_GETTER_LEAKS_STATE">
    <ShortDescription>A getter hands out mutable state that its class guards elsewhere</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The class copies, checks or announces changes to this value, but a caller can change it through the getter and skip all of that. Return a copy or an unmodifiable view.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_MUTABLE_VALUE_TYPE">
    <ShortDescription>A record keeps its caller's mutable value without copying it</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>A record is read as a value, but whoever passed in the array, collection or date can still change it, and with it the record's equality and hash code. Copy it in a compact constructor.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_SETTER_BYPASSED">
    <ShortDescription>A class writes a field directly and skips what its setter does</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The setter checks, normalises, notifies or invalidates, and this write does not, so the object can reach a state that the setter exists to prevent. Call the setter, or do the same work here.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_LAZY_GETTER_BYPASSED">
    <ShortDescription>A class reads a field that only its getter fills</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The getter fills the field on first use, so a direct read works only if someone happened to call the getter before. Call the getter.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_BACKING_FIELD_ACCESS">
    <ShortDescription>A @BackingField is touched outside its accessors</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The annotation reserves the field for its own getter, setter and initialiser. Use the accessors, or name the member in the annotation's allow list.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_MISMATCHED_ACCESSOR">
    <ShortDescription>An accessor uses the wrong field, or a setter drops its argument</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The accessor ignores the field that it is named after, which is usually a slip of copy and paste. Use the like-named field.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_RECURSIVE_ACCESSOR">
    <ShortDescription>An accessor always calls itself</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>Every call of the accessor leads back to it on the same object, so it ends in a StackOverflowError. Use the field, or call the superclass's accessor.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_SLOW_GETTER">
    <ShortDescription>A getter does I/O, waits or computes at length</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>Callers, debuggers and frameworks treat a getter as cheap and call it freely, in loops and on UI threads. Give the method a name that announces the work, or do the work once and cache the result.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_THROWING_GETTER">
    <ShortDescription>A getter throws or declares an exception</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>Callers, debuggers and serialisers expect that reading a property succeeds. Check the state where it is set, or give the method a name that announces an operation.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_IMPURE_GETTER">
    <ShortDescription>Reading a getter changes state or gives a new answer each time</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>Callers, log statements and debuggers assume that reading a property twice is harmless. Give the method a name that announces the effect, such as next or take.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_LOST_MUTATION">
    <ShortDescription>Code changes a copy that a getter returned, then drops it</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The getter returns a copy, so the change never reaches the object that it came from. Keep the copy, change it and write it back, or change the owner through its own methods.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_READ_ONLY_MUTATION">
    <ShortDescription>Code changes what a getter returned as unmodifiable</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The getter returns a read-only or fixed-size collection, so the change throws UnsupportedOperationException. Change a copy, or change the owner through its own methods.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_SHALLOW_COPY">
    <ShortDescription>A copy shares mutable state with its original</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>Both objects refer to the same value and the class changes it in place, so changing one object changes the other. Copy that value too.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_INCOMPLETE_COPY">
    <ShortDescription>A copy forgets a field or fills it from the wrong one</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The copy transfers the other fields but differs from its source in this one, which is usually a field added later or a slip of copy and paste. Copy the field from its counterpart.</p>]]></Details>
  </BugPattern>
  <BugPattern type="PROPRIETY_COPY_IN_LOOP">
    <ShortDescription>A loop copies a whole array or collection on every pass</ShortDescription>
    <LongDescription>{1}</LongDescription>
    <Details><![CDATA[<p>The getter copies all elements each time, only for one element or the size to be read, which makes the loop quadratic. Call it once before the loop.</p>]]></Details>
  </BugPattern>
  <BugCode abbrev="PROPRIETY">Propriety</BugCode>
</MessageCollection>
