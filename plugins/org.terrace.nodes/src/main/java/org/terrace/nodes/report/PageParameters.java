package org.terrace.nodes.report;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings of a node that writes the report alone. */
@LoadDefaultsForAbsentFields
public abstract class PageParameters extends ReportParameters {
    @Widget(
            title = "File",
            description = "The page to write: an absolute path, or one relative to the workflow's folder.")
    public String file = "data/report.html";

    protected PageParameters() {}
}
