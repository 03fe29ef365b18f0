package org.terrace.cli.workflow;

import org.terrace.nodes.step.PortKind;

/** One output of a node, and what its table is. */
public record Outlet(Node node, int port, PortKind kind) {
    /** Returns the same table, for a node that is to take it as another kind. */
    public Outlet as(PortKind other) {
        return new Outlet(node, port, other);
    }
}
