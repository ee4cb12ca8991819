<arg>-Xplugin:ErrorProne -XepOpt:Propriety:BugsOnly=true -Xep:LostMutation:ERROR -XepExcludedPaths:.*/legacy/.*</arg>
