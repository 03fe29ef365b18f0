/** Builds the workflow of one method for a user's files and options. */
@NullMarked
package org.terrace.cli.build;

import org.jspecify.annotations.NullMarked;
