<systemPropertyVariables>
  <propriety.catalogue>${maven.multiModuleProjectDirectory}/propriety.txt</propriety.catalogue>
</systemPropertyVariables>
