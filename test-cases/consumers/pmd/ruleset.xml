<ruleset name="Ours" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
  <description>The bug rules, outside the legacy package</description>
  <exclude-pattern>.*/legacy/.*</exclude-pattern>
  <rule ref="rulesets/java/propriety-bugs.xml">
    <exclude name="SetterBypassed"/>
  </rule>
  <rule ref="category/java/propriety.xml/SetterBypassed">
    <priority>3</priority>
  </rule>
</ruleset>
