package org.terrace.nodes.step;

import java.nio.file.Path;
import java.util.List;

/** What a step may look at before it runs. */
public final class ConfigureContext {
    private final List<InputSpec> inputs;
    private final Workspace workspace;

    ConfigureContext(List<InputSpec> inputs, Workspace workspace) {
        this.inputs = inputs;
        this.workspace = workspace;
    }

    public boolean isConnected(int port) {
        return inputs.stream().anyMatch(input -> input.index() == port);
    }

    public InputSpec input(int port) {
        return inputs.stream()
                .filter(input -> input.index() == port)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the connected inputs in their order. */
    public List<InputSpec> inputs() {
        return inputs;
    }

    /** Returns the file that a path setting names. */
    public Path resolve(String path) {
        return workspace.resolve(path);
    }
}
