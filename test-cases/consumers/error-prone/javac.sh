access=
for package in api file main model parser processing tree util code comp; do
  access="$access -J--add-opens=jdk.compiler/com.sun.tools.javac.$package=ALL-UNNAMED"
done
javac $access -XDcompilePolicy=simple --should-stop=ifError=FLOW -Xplugin:ErrorProne -Werror \
  -processorpath "$ERROR_PRONE_JARS:$PROPRIETY_JAR" -d classes $(find src -name '*.java')
