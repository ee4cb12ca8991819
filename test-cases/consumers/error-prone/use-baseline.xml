<arg>-Xplugin:Propriety -XepOpt:Propriety:Baseline=${maven.multiModuleProjectDirectory}/propriety-baseline.txt</arg>
