/** Internal: describes the types of one parsed file, and their code, in the model's terms. */
@NullMarked
package dev.propriety.pmd.ast;

import org.jspecify.annotations.NullMarked;
