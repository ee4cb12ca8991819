<systemPropertyVariables>
  <propriety.baseline>${maven.multiModuleProjectDirectory}/propriety-baseline.txt</propriety.baseline>
</systemPropertyVariables>
