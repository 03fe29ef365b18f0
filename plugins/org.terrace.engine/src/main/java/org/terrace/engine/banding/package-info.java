/** Finds the limits at which to band a number. */
@NullMarked
package org.terrace.engine.banding;

import org.jspecify.annotations.NullMarked;
