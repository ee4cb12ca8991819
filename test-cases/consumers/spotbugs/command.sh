java -cp "$SPOTBUGS_HOME/lib/*" edu.umd.cs.findbugs.FindBugs2 -pluginList "$PROPRIETY_JAR" -exitcode classes
