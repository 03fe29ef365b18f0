package org.terrace.nodes.step;

import java.util.List;
import org.terrace.engine.run.Monitor;

/**
 * What a step has while it runs.
 *
 * @param inputs the connected ones, in their order
 */
public record ExecuteContext(List<Input> inputs, Workspace workspace, Monitor monitor, Host host) {
    public boolean isConnected(int port) {
        return inputs.stream().anyMatch(input -> input.index() == port);
    }

    public Input input(int port) {
        return inputs.stream()
                .filter(input -> input.index() == port)
                .findFirst()
                .orElseThrow();
    }
}
