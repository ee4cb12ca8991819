<arg>-J-Dpropriety.baseline=${maven.multiModuleProjectDirectory}/propriety-baseline.txt</arg>
