<excludeFromFailureFile>${project.basedir}/pmd-exclude.properties</excludeFromFailureFile>
