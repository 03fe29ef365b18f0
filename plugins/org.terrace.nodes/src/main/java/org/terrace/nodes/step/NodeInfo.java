package org.terrace.nodes.step;

import java.util.List;

/**
 * What users read about a node.
 *
 * @param summary one sentence of plain text
 * @param help XHTML paragraphs that state the method and its source
 */
public record NodeInfo(String name, Role role, String summary, String help, List<Port> inputs, List<Port> outputs) {
    /** Returns the input at an index. Those that a user has added are repeats of the last. */
    public Port input(int index) {
        return inputs.get(hasRepeatableInput() ? Math.min(index, inputs.size() - 1) : index);
    }

    public boolean hasRepeatableInput() {
        return !inputs.isEmpty() && inputs.get(inputs.size() - 1).isRepeatable();
    }

    /** Decides the node's colour on the canvas. */
    public enum Role {
        SOURCE,
        MANIPULATOR,
        LEARNER,
        PREDICTOR,
        VISUALIZER,
        SINK
    }
}
