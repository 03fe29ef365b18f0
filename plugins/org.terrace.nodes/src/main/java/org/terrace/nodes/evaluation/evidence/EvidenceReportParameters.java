package org.terrace.nodes.evaluation.evidence;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.terrace.nodes.report.PageParameters;

@LoadDefaultsForAbsentFields
final class EvidenceReportParameters extends PageParameters {}
