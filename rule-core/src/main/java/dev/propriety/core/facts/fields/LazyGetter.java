package dev.propriety.core.facts.fields;

import dev.propriety.core.model.FieldDecl;
import dev.propriety.core.model.MethodDecl;

/**
 * A method that fills a field on first use and hands it out.
 *
 * @param tested the field itself, or the companion flag that says whether it is filled
 */
public record LazyGetter(MethodDecl method, FieldDecl field, FieldDecl tested) {}
