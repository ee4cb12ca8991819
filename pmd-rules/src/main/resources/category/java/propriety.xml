<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the rules by: mvn verify -Dpropriety.regenerate -->
<ruleset name="Propriety"
         xmlns="http://pmd.sourceforge.net/ruleset/2.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://pmd.sourceforge.net/ruleset/2.0.0 https://pmd.sourceforge.io/ruleset_2_0_0.xsd">
  <description>Rules about fields, accessors and copies.</description>

  <rule name="PublicMutableField" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A public field can be assigned by anyone">
    <description>A public non-final field cannot be checked, observed or computed later: turning it into accessors breaks every compiled caller. Make it final, or make it private and add accessors.</description>
    <priority>3</priority>
  </rule>

  <rule name="PublicMutableContents" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A public final field holds a value that anyone can change">
    <description>The field looks read-only, but final protects only the reference: any caller can change the array, collection or date for everyone else. Store an unmodifiable value, or make the field private and hand out copies.</description>
    <priority>3</priority>
  </rule>

  <rule name="GetterLeaksState" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A getter hands out mutable state that its class guards elsewhere">
    <description>The class copies, checks or announces changes to this value, but a caller can change it through the getter and skip all of that. Return a copy or an unmodifiable view.</description>
    <priority>3</priority>
  </rule>

  <rule name="MutableValueType" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A record keeps its caller's mutable value without copying it">
    <description>A record is read as a value, but whoever passed in the array, collection or date can still change it, and with it the record's equality and hash code. Copy it in a compact constructor.</description>
    <priority>3</priority>
  </rule>

  <rule name="SetterBypassed" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A class writes a field directly and skips what its setter does">
    <description>The setter checks, normalises, notifies or invalidates, and this write does not, so the object can reach a state that the setter exists to prevent. Call the setter, or do the same work here.</description>
    <priority>2</priority>
  </rule>

  <rule name="LazyGetterBypassed" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A class reads a field that only its getter fills">
    <description>The getter fills the field on first use, so a direct read works only if someone happened to call the getter before. Call the getter.</description>
    <priority>2</priority>
  </rule>

  <rule name="BackingFieldAccess" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A @BackingField is touched outside its accessors">
    <description>The annotation reserves the field for its own getter, setter and initialiser. Use the accessors, or name the member in the annotation's allow list.</description>
    <priority>2</priority>
  </rule>

  <rule name="MismatchedAccessor" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="An accessor uses the wrong field, or a setter drops its argument">
    <description>The accessor ignores the field that it is named after, which is usually a slip of copy and paste. Use the like-named field.</description>
    <priority>2</priority>
  </rule>

  <rule name="RecursiveAccessor" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="An accessor always calls itself">
    <description>Every call of the accessor leads back to it on the same object, so it ends in a StackOverflowError. Use the field, or call the superclass's accessor.</description>
    <priority>2</priority>
  </rule>

  <rule name="SlowGetter" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A getter does I/O, waits or computes at length">
    <description>Callers, debuggers and frameworks treat a getter as cheap and call it freely, in loops and on UI threads. Give the method a name that announces the work, or do the work once and cache the result.</description>
    <priority>3</priority>
  </rule>

  <rule name="ThrowingGetter" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A getter throws or declares an exception">
    <description>Callers, debuggers and serialisers expect that reading a property succeeds. Check the state where it is set, or give the method a name that announces an operation.</description>
    <priority>3</priority>
  </rule>

  <rule name="ImpureGetter" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="Reading a getter changes state or gives a new answer each time">
    <description>Callers, log statements and debuggers assume that reading a property twice is harmless. Give the method a name that announces the effect, such as next or take.</description>
    <priority>3</priority>
  </rule>

  <rule name="LostMutation" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="Code changes a copy that a getter returned, then drops it">
    <description>The getter returns a copy, so the change never reaches the object that it came from. Keep the copy, change it and write it back, or change the owner through its own methods.</description>
    <priority>2</priority>
  </rule>

  <rule name="ReadOnlyMutation" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="Code changes what a getter returned as unmodifiable">
    <description>The getter returns a read-only or fixed-size collection, so the change throws UnsupportedOperationException. Change a copy, or change the owner through its own methods.</description>
    <priority>2</priority>
  </rule>

  <rule name="ShallowCopy" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A copy shares mutable state with its original">
    <description>Both objects refer to the same value and the class changes it in place, so changing one object changes the other. Copy that value too.</description>
    <priority>2</priority>
  </rule>

  <rule name="IncompleteCopy" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A copy forgets a field or fills it from the wrong one">
    <description>The copy transfers the other fields but differs from its source in this one, which is usually a field added later or a slip of copy and paste. Copy the field from its counterpart.</description>
    <priority>2</priority>
  </rule>

  <rule name="CopyInLoop" language="java" class="dev.propriety.pmd.ProprietyRule"
        message="A loop copies a whole array or collection on every pass">
    <description>The getter copies all elements each time, only for one element or the size to be read, which makes the loop quadratic. Call it once before the loop.</description>
    <priority>3</priority>
  </rule>
</ruleset>
