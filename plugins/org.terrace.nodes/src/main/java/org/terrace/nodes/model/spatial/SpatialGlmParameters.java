package org.terrace.nodes.model.spatial;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.terrace.nodes.model.SpatialModelParameters;

@LoadDefaultsForAbsentFields
final class SpatialGlmParameters extends SpatialModelParameters {}
