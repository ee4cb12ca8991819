<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the rules by: mvn verify -Dpropriety.regenerate -->
<ruleset name="Propriety bugs"
         xmlns="http://pmd.sourceforge.net/ruleset/2.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://pmd.sourceforge.net/ruleset/2.0.0 https://pmd.sourceforge.io/ruleset_2_0_0.xsd">
  <description>The rules whose findings mean that code is probably wrong.</description>

  <rule ref="category/java/propriety.xml/SetterBypassed"/>
  <rule ref="category/java/propriety.xml/LazyGetterBypassed"/>
  <rule ref="category/java/propriety.xml/BackingFieldAccess"/>
  <rule ref="category/java/propriety.xml/MismatchedAccessor"/>
  <rule ref="category/java/propriety.xml/RecursiveAccessor"/>
  <rule ref="category/java/propriety.xml/LostMutation"/>
  <rule ref="category/java/propriety.xml/ReadOnlyMutation"/>
  <rule ref="category/java/propriety.xml/ShallowCopy"/>
  <rule ref="category/java/propriety.xml/IncompleteCopy"/>
</ruleset>
