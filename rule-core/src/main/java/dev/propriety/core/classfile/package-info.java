/**
 * Internal: fills the model from class files, undoing what compilers add so that a body looks as it
 * does when it is lowered from source.
 */
@NullMarked
package dev.propriety.core.classfile;

import org.jspecify.annotations.NullMarked;
