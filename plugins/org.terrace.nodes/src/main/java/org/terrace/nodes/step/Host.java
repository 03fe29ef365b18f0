package org.terrace.nodes.step;

import java.util.Optional;
import java.util.function.Supplier;
import org.terrace.formats.files.Content;
import org.terrace.graphics.page.Element;

/** What runs a step, beyond its tables and files. Pictures are handed over undrawn, so that one nobody sees costs nothing. */
public interface Host {
    /** Shows nothing, and knows of no workflow. */
    Host NONE = new Host() {};

    /** Takes the content of the node's view. */
    default void showView(Supplier<Element> content) {}

    /** Takes the PNG for the node's image port. */
    default void showImage(Supplier<byte[]> png) {}

    /** Returns the whole workflow as a .knwf archive, with no results. */
    default Optional<Content> workflowArchive() {
        return Optional.empty();
    }

    /** Returns the running node with all that leads to it. */
    default Optional<NodeTrace> trace() {
        return Optional.empty();
    }
}
