package dev.propriety.errorprone.model;

import com.sun.tools.javac.code.Symbol.PackageSymbol;
import dev.propriety.core.model.TypeDecl;
import dev.propriety.core.model.TypeDetails;
import dev.propriety.core.symbols.Position;
import dev.propriety.core.symbols.TypeNames;
import java.util.List;

/** A package's annotations, as the class that javac has yet to write for them. */
final class SourcePackage extends TypeDecl {
  private final PackageSymbol symbol;
  private final Signatures signatures;

  SourcePackage(String name, PackageSymbol symbol, Signatures signatures) {
    super(name, TypeNames.OBJECT, List.of());
    this.symbol = symbol;
    this.signatures = signatures;
  }

  @Override
  protected TypeDetails load() {
    return new TypeDetails(
        TypeNames.PACKAGE_INFO,
        TypeDetails.Kind.INTERFACE,
        TypeDetails.Nesting.TOP_LEVEL,
        0,
        null,
        null,
        List.of(),
        List.of(),
        signatures.annotations(symbol),
        List.of(),
        List.of(),
        Position.NONE);
  }
}
