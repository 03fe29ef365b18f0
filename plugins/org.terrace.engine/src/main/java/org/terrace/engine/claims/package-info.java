/** Joins single claims to their policies, and repairs tables that were joined by hand. */
@NullMarked
package org.terrace.engine.claims;

import org.jspecify.annotations.NullMarked;
