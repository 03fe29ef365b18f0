package org.terrace.nodes.data.folder;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Model Writer with KNIME. */
public final class ModelWriterFactory extends DefaultNodeFactory {
    public ModelWriterFactory() {
        super(KnimeNode.of(new ModelWriterStep()));
    }
}
