/** Cross-validates methods by running their workflows. */
@NullMarked
package org.terrace.cli.compare;

import org.jspecify.annotations.NullMarked;
