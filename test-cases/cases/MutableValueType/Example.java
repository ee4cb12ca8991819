package mutablevaluetype;

import java.util.List;

public record Example(String name, List<String> members) {} // finding: MutableValueType "Example keeps its caller's List in 'members'"
