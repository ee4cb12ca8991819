<excludeBugsFile>${project.basedir}/spotbugs-baseline.xml</excludeBugsFile>
