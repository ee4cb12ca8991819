<arg>-Xplugin:ErrorProne -XepOpt:Propriety:Catalogue=${maven.multiModuleProjectDirectory}/propriety.txt</arg>
