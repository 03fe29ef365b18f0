/** Model Folder Writer, and the folder that it writes. */
@NullMarked
package org.terrace.nodes.data.folder;

import org.jspecify.annotations.NullMarked;
