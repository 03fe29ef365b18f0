package org.terrace.nodes.model.definition;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Model Definition with KNIME. */
public final class ModelDefinitionFactory extends DefaultNodeFactory {
    public ModelDefinitionFactory() {
        super(KnimeNode.of(new ModelDefinitionStep()));
    }
}
