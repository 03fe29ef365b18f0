/** Dates as insurers' files spell them, and the exposure between two of them. */
@NullMarked
package org.terrace.engine.dates;

import org.jspecify.annotations.NullMarked;
