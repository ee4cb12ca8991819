package dev.propriety.spotbugs;

import dev.propriety.core.classfile.ClassFileTypes;
import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;
import dev.propriety.core.rule.Finding;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.ClassAnnotation;
import edu.umd.cs.findbugs.FieldAnnotation;
import edu.umd.cs.findbugs.MethodAnnotation;
import edu.umd.cs.findbugs.SourceLineAnnotation;
import edu.umd.cs.findbugs.StringAnnotation;
import org.apache.bcel.classfile.Utility;

/** Gives a bug the annotations that SpotBugs' reports, filters and suppressions go by. */
final class Bugs {
  private Bugs() {}

  static BugInstance describe(BugInstance bug, Finding finding, String text) {
    ClassAnnotation type = new ClassAnnotation(finding.type().name());
    StringAnnotation message = new StringAnnotation(text);
    message.setDescription(StringAnnotation.STRING_MESSAGE);
    // The generated messages.xml shows the second annotation as the long description.
    bug.add(type).add(message);
    // For a finding in a lambda this is the method around it, where a user can annotate.
    if (finding.place() instanceof MethodDecl method) {
      bug.add(
          MethodAnnotation.fromForeignMethod(
              type.getSlashedClassName(),
              method.name(),
              ClassFileTypes.descriptorOf(method),
              method.isStatic()));
    }
    FieldDecl field = finding.place() instanceof FieldDecl own ? own : finding.subject();
    if (field != null) {
      bug.add(
          new FieldAnnotation(
              field.owner().name(),
              field.name(),
              Utility.getSignature(field.type()),
              field.isStatic()));
    }
    return bug.add(sourceLine(type, finding.position().line()));
  }

  private static SourceLineAnnotation sourceLine(ClassAnnotation type, int line) {
    return line == 0
        ? type.getSourceLines()
        : new SourceLineAnnotation(
            type.getClassName(), type.getSourceFileName(), line, line, -1, -1);
  }
}
