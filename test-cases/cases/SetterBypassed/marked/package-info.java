@NullMarked
package setterbypassed.marked;

import org.jspecify.annotations.NullMarked;
