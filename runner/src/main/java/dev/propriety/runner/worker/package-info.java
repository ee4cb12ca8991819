/** Internal: the code that runs inside an analyzer's process. It uses nothing outside itself. */
@NullMarked
package dev.propriety.runner.worker;

import org.jspecify.annotations.NullMarked;
