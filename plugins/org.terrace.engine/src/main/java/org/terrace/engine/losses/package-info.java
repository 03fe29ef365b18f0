/** The rules for claims that are large, nil or negative. */
@NullMarked
package org.terrace.engine.losses;

import org.jspecify.annotations.NullMarked;
