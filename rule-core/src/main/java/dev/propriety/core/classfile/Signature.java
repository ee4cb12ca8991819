package dev.propriety.core.classfile;

import dev.propriety.core.classfile.MethodTypes.MethodType;
import dev.propriety.core.flow.BodyBuilder;
import dev.propriety.core.flow.Unknown;
import dev.propriety.core.flow.Value;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.MethodRef;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** A method's parameters, split into those that the source declares and those added to them. */
final class Signature {
  private static final String NAME_AND_ORDINAL = "(Ljava/lang/String;I";

  /** The method as the source names it. */
  final MethodRef ref;

  /** The types of all parameters in the class file. */
  final List<String> allTypes;

  private final int leading;
  private final boolean takesOuterInstance;
  private final int captured;

  private Signature(Symbol method, MethodType type, int leading, int captured, int markers) {
    this.allTypes = type.parameters();
    this.leading = leading;
    this.takesOuterInstance = leading == 1;
    this.captured = Math.min(captured, allTypes.size() - markers - leading);
    int end = allTypes.size() - markers - this.captured;
    List<String> declared =
        end - leading == allTypes.size() ? allTypes : allTypes.subList(leading, end);
    ref = new MethodRef(method.owner(), method.name(), declared, type.result());
  }

  /** The signature of a method that {@code context} declares or mentions. */
  static Signature of(Symbol method, ClassFile context) {
    Signature known = method.signature;
    if (known == null) {
      known = split(method, context);
      method.signature = known;
    }
    return known;
  }

  private static Signature split(Symbol method, ClassFile context) {
    MethodType type = context.types.methodTypes.of(method.descriptor());
    List<String> types = type.parameters();
    if (method.is("java.lang.Enum", MethodRef.CONSTRUCTOR) && types.size() == 2) {
      return new Signature(method, type, 2, 0, 0);
    }
    ClassFile owner = mayHideParameters(method) ? context.lookUp(method.owner()) : null;
    if (owner == null) {
      return new Signature(method, type, 0, 0, 0);
    }
    int real = realParameterCount(owner, method, types.size());
    int leading = 0;
    if (owner.has(Opcodes.ACC_ENUM) && real >= 2) {
      leading = 2;
    } else if (real >= 1 && isOuterInstance(owner, types.get(0))) {
      leading = 1;
    }
    int captured = owner.countSyntheticFields("val$");
    return new Signature(method, type, leading, captured, types.size() - real);
  }

  /** Spares reading a top-level class only because it is instantiated. */
  private static boolean mayHideParameters(Symbol method) {
    return method.isConstructor()
        && !method.descriptor().startsWith("()")
        && (method.owner().indexOf('$') >= 0
            || method.descriptor().indexOf('$') >= 0
            || method.descriptor().startsWith(NAME_AND_ORDINAL)
            || method.descriptor().contains(method.owner().replace('.', '/')));
  }

  /** Before Java 11, a private constructor is reached through one with marker parameters. */
  private static int realParameterCount(ClassFile owner, Symbol constructor, int count) {
    Member synthetic = owner.syntheticMethod(constructor);
    Bytecode code = synthetic == null ? null : owner.code(synthetic);
    int delegation = code == null ? -1 : code.delegation();
    if (code == null || delegation < 0) {
      return count;
    }
    String real = code.instructions[delegation].symbol().descriptor();
    return constructor.descriptor().startsWith(real.substring(0, real.indexOf(')')))
        ? Descriptors.parameterTypes(real).size()
        : count;
  }

  private static boolean isOuterInstance(ClassFile owner, String firstParameter) {
    if (owner.has(Opcodes.ACC_STATIC) || !firstParameter.equals(owner.enclosingType)) {
      return false;
    }
    // javac leaves out the field, but not the parameter, if the class never uses it.
    return owner.nesting == TypeDetails.Nesting.MEMBER
        || owner.countSyntheticFields("this$") > 0
        || !isInStaticMethod(owner);
  }

  private static boolean isInStaticMethod(ClassFile local) {
    Symbol around = local.enclosingMethod;
    ClassFile enclosing = around == null ? null : local.lookUp(around.owner());
    if (around == null || enclosing == null) {
      return false;
    }
    for (Member method : enclosing.methods) {
      if (method.name.equals(around.name()) && method.descriptor.equals(around.descriptor())) {
        return method.isStatic();
      }
    }
    return false;
  }

  /** The values of all parameters, as the method's own body sees them. */
  List<Value> parameters(BodyBuilder builder) {
    List<Value> values = new ArrayList<>(allTypes.size());
    for (int i = 0; i < allTypes.size(); i++) {
      if (i >= leading && i - leading < ref.parameterTypes().size()) {
        values.add(builder.parameter(i - leading));
      } else {
        values.add(i == 0 && takesOuterInstance ? builder.self(allTypes.get(0)) : new Unknown());
      }
    }
    return values;
  }

  /** Puts a call's values in the order of {@link Invocation#arguments()}. */
  List<Value> arguments(List<Value> all) {
    int end = leading + ref.parameterTypes().size();
    if (leading == 0 && end == all.size()) {
      return all;
    }
    List<Value> arguments = new ArrayList<>(all.subList(leading, end));
    if (takesOuterInstance) {
      arguments.add(all.get(0));
    }
    arguments.addAll(all.subList(end, end + captured));
    return arguments;
  }
}
