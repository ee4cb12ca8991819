/** Annotations that steer the Propriety rules. They are not needed at run time. */
package dev.propriety.annotations;
