package org.terrace.nodes.geography;

import org.terrace.nodes.dialog.Condition;

/** Shows the settings that pick columns of the second input only while it has a table. */
public final class SecondInputConnected extends Condition {
    public SecondInputConnected() {
        super(isConnected(1));
    }
}
