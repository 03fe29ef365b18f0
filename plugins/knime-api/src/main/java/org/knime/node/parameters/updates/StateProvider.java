package org.knime.node.parameters.updates;

import org.knime.node.parameters.NodeParametersInput;

public interface StateProvider<S> {
    void init(StateProviderInitializer initializer);

    S computeState(NodeParametersInput input);

    interface StateProviderInitializer {
        void computeBeforeOpenDialog();
    }
}
