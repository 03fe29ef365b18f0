/** Prices policies with a model folder. */
@NullMarked
package org.terrace.cli.score;

import org.jspecify.annotations.NullMarked;
