/** Limits on the territories' relativities, and the nearest relativities that meet them. */
@NullMarked
package org.terrace.engine.limits;

import org.jspecify.annotations.NullMarked;
