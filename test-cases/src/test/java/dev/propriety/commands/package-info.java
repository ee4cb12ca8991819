/** Internal: the commands of {@code ./dev}, which {@code docs/development.md} describes. */
@NullMarked
package dev.propriety.commands;

import org.jspecify.annotations.NullMarked;
