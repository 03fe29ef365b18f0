package org.terrace.nodes.data.folder;

import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.knime.KnimeNode;

/** Registers Model Folder Writer with KNIME. */
public final class ModelFolderWriterFactory extends DefaultNodeFactory {
    public ModelFolderWriterFactory() {
        super(KnimeNode.of(new ModelFolderWriterStep()));
    }
}
