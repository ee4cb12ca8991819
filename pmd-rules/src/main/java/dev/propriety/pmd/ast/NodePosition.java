package dev.propriety.pmd.ast;

import dev.propriety.core.symbols.Position;
import net.sourceforge.pmd.lang.ast.impl.javacc.JavaccToken;
import net.sourceforge.pmd.lang.document.FileLocation;
import net.sourceforge.pmd.lang.java.ast.ASTBlock;
import net.sourceforge.pmd.lang.java.ast.ASTCompactConstructorDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTConstructorCall;
import net.sourceforge.pmd.lang.java.ast.ASTExecutableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTExplicitConstructorInvocation;
import net.sourceforge.pmd.lang.java.ast.ASTFieldAccess;
import net.sourceforge.pmd.lang.java.ast.ASTInfixExpression;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import org.jspecify.annotations.Nullable;

/** A place in the file. Its token is looked for only when a line is needed. */
public final class NodePosition implements Position {
  private final JavaNode node;
  private final boolean atEnd;
  private @Nullable FileLocation location;

  private NodePosition(JavaNode node, boolean atEnd) {
    this.node = node;
    this.atEnd = atEnd;
  }

  /** The name of a declaration, call or field; {@code new}; an operator; else the node's start. */
  static NodePosition of(JavaNode node) {
    return new NodePosition(node, false);
  }

  static NodePosition closingBrace(ASTBlock block) {
    return new NodePosition(block, true);
  }

  /** The node by which PMD names and suppresses a violation. */
  public JavaNode node() {
    return node;
  }

  public FileLocation location() {
    if (location == null) {
      location = isNamedDeclaration() ? node.getReportLocation() : token().getReportLocation();
    }
    return location;
  }

  @Override
  public int line() {
    return location().getStartLine();
  }

  private boolean isNamedDeclaration() {
    return node instanceof ASTTypeDeclaration
        || node instanceof ASTExecutableDeclaration
        || node instanceof ASTCompactConstructorDeclaration;
  }

  private JavaccToken token() {
    if (atEnd) {
      return node.getLastToken();
    } else if (node instanceof ASTMethodCall call) {
      return tokenAfter(call.getQualifier(), call.getMethodName());
    } else if (node instanceof ASTFieldAccess access) {
      return tokenAfter(access.getQualifier(), access.getName());
    } else if (node instanceof ASTConstructorCall creation) {
      return tokenAfter(creation.getQualifier(), "new");
    } else if (node instanceof ASTExplicitConstructorInvocation call) {
      return tokenAfter(call.getQualifier(), call.isThis() ? "this" : "super");
    } else if (node instanceof ASTInfixExpression infix) {
      return infix.getLeftOperand().getLastToken().getNext();
    }
    return node.getFirstToken();
  }

  private JavaccToken tokenAfter(@Nullable JavaNode qualifier, String text) {
    JavaccToken token =
        qualifier == null ? node.getFirstToken() : qualifier.getLastToken().getNext();
    while (token != null && !token.getImageCs().contentEquals(text)) {
      token = token == node.getLastToken() ? null : token.getNext();
    }
    return token == null ? node.getFirstToken() : token;
  }
}
