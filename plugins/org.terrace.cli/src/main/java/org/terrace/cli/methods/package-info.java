/** The methods of --method. Each class adds the nodes that are its own. */
@NullMarked
package org.terrace.cli.methods;

import org.jspecify.annotations.NullMarked;
