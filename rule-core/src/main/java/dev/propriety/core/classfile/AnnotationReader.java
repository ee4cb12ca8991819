package dev.propriety.core.classfile;

import dev.propriety.core.model.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;

/** Adds an annotation, with its string elements, to a list. */
final class AnnotationReader extends AnnotationVisitor {
  private final String type;
  private final List<Annotation> target;
  private final Map<String, List<String>> strings = new HashMap<>(2);

  AnnotationReader(String descriptor, List<Annotation> target) {
    super(Opcodes.ASM9);
    this.type = Descriptors.typeName(descriptor);
    this.target = target;
  }

  @Override
  public void visit(String element, Object value) {
    if (value instanceof String text) {
      strings.put(element, List.of(text));
    }
  }

  @Override
  public AnnotationVisitor visitArray(String element) {
    List<String> texts = new ArrayList<>(2);
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(@Nullable String unnamed, Object value) {
        if (value instanceof String text) {
          texts.add(text);
          strings.put(element, texts);
        }
      }
    };
  }

  @Override
  public void visitEnd() {
    target.add(new Annotation(type, strings));
  }
}
