package org.terrace.nodes.evaluation.report;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.terrace.nodes.report.PageParameters;

@LoadDefaultsForAbsentFields
final class TerritoryReportParameters extends PageParameters {}
