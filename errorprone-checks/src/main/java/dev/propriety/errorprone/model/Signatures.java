package dev.propriety.errorprone.model;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Pair;
import dev.propriety.core.model.Annotation;
import dev.propriety.core.symbols.FieldRef;
import dev.propriety.core.symbols.MethodRef;
import dev.propriety.core.symbols.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Names javac's types, fields and methods as a class file does. */
final class Signatures {
  final Types types;
  final Symbol lengthOfArrays;

  /** javac decodes a name anew each time it is asked for its text. */
  private final Map<Name, String> texts = new HashMap<>();

  Signatures(Context context) {
    types = Types.instance(context);
    lengthOfArrays = Symtab.instance(context).lengthVar;
  }

  String text(Name name) {
    String text = texts.get(name);
    if (text == null) {
      text = name.toString();
      texts.put(name, text);
    }
    return text;
  }

  String className(Symbol type) {
    return text(type.flatName());
  }

  String typeName(@Nullable Type type) {
    if (type == null) {
      return TypeNames.UNRESOLVED;
    }
    TypeKind kind = type.getKind();
    if (kind == TypeKind.ARRAY) {
      return typeName(types.elemtype(type)) + "[]";
    } else if (kind == TypeKind.VOID) {
      return TypeNames.VOID;
    } else if (kind == TypeKind.DECLARED || kind.isPrimitive()) {
      return className(type.tsym);
    }
    Type erased = types.erasure(type);
    return erased.getKind() == kind ? TypeNames.UNRESOLVED : typeName(erased);
  }

  List<String> typeNames(List<Type> list) {
    if (list.isEmpty()) {
      return List.of();
    }
    List<String> names = new ArrayList<>(4);
    for (Type type : list) {
      names.add(typeName(type));
    }
    return names;
  }

  MethodRef method(Symbol method) {
    return method(className(method.owner), method);
  }

  MethodRef method(String owner, Symbol method) {
    // The name and ordinal that an enum passes up are hidden parameters.
    return method(owner, method, method.isConstructor() && owner.equals("java.lang.Enum"));
  }

  /** With every parameter that the method's body can use. */
  MethodRef declaration(Symbol method) {
    return method(className(method.owner), method, false);
  }

  private MethodRef method(String owner, Symbol method, boolean hidden) {
    MethodSymbol declared = (MethodSymbol) method.baseSymbol();
    // A call through a method handle has the signature of its arguments.
    Type signature = types.isSignaturePolymorphic(declared) ? method.type : declared.type;
    return new MethodRef(
        owner,
        text(method.name),
        hidden ? List.of() : typeNames(signature.getParameterTypes()),
        typeName(signature.getReturnType()));
  }

  FieldRef field(String owner, Symbol field) {
    return new FieldRef(owner, text(field.name), typeName(field.baseSymbol().type));
  }

  /** The class that a reference to the member names, when it is selected from the given type. */
  String ownerOf(Symbol member, Type site) {
    Type erased = types.erasure(site);
    String declaring = className(member.owner);
    if (declaring.equals(TypeNames.OBJECT)) {
      return declaring;
    }
    if (erased.getKind() == TypeKind.ARRAY || erased.tsym.isSubClass(member.owner, types)) {
      return typeName(erased);
    }
    // The member belongs to a further bound of a type variable.
    return declaring;
  }

  List<Annotation> annotations(Symbol symbol) {
    return converted(symbol.getRawAttributes());
  }

  List<Annotation> resultAnnotations(MethodSymbol method) {
    List<Attribute.Compound> onResult = new ArrayList<>(0);
    for (Attribute.TypeCompound annotation : method.getRawTypeAttributes()) {
      if (annotation.position.type == TargetType.METHOD_RETURN
          && annotation.position.location.isEmpty()) {
        onResult.add(annotation);
      }
    }
    return converted(onResult);
  }

  private List<Annotation> converted(List<Attribute.Compound> attributes) {
    List<Annotation> annotations = new ArrayList<>(0);
    for (Attribute.Compound annotation : attributes) {
      Map<String, List<String>> strings = new HashMap<>(2);
      for (Pair<MethodSymbol, Attribute> element : annotation.values) {
        List<String> values = stringsOf(element.snd);
        if (!values.isEmpty()) {
          strings.put(text(element.fst.name), values);
        }
      }
      annotations.add(new Annotation(typeName(annotation.type), strings));
    }
    return annotations;
  }

  private static List<String> stringsOf(Attribute value) {
    List<String> strings = new ArrayList<>(1);
    Attribute[] parts =
        value instanceof Attribute.Array array ? array.values : new Attribute[] {value};
    for (Attribute part : parts) {
      if (part instanceof Attribute.Constant constant && constant.value instanceof String text) {
        strings.add(text);
      }
    }
    return strings;
  }
}
