package org.terrace.nodes.report;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.model.ResponseParameters;

/** What the report shows, for a node whose inputs are Policies, Units and Tariff. */
@LoadDefaultsForAbsentFields
public abstract class ReportParameters extends ResponseParameters {
    @Section(title = "Report")
    @Before(SourceSection.class)
    interface ReportSection {}

    @Widget(title = "Title", description = "The heading of the report.")
    @Layout(ReportSection.class)
    public String title = "Rating territories";

    @Widget(title = "Unit", description = "The column of codes in the table of units.", advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    @Layout(ReportSection.class)
    public String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Territory",
            description = "The column of each unit's territory, and the name of that factor in the tariff.",
            advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    @Guess("territory|zone|cluster")
    @Layout(ReportSection.class)
    public String territoryColumn = SharedColumns.TERRITORY;

    @Widget(title = "Geometry", description = "The column of the units' shapes, as WKT.", advanced = true)
    @ChoicesProvider(Pick.Text1.class)
    @Guess(Guess.GEOMETRY)
    @Layout(ReportSection.class)
    public String geometryColumn = SharedColumns.GEOMETRY;

    @Widget(title = "Further maps", description = "More columns of the units to map, beside the usual ones.")
    @ChoicesProvider(Pick.Value1.class)
    @Layout(ReportSection.class)
    public String[] mapColumns = {};

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP, advanced = true)
    @Layout(ReportSection.class)
    public CoordinateUnit coordinates = CoordinateUnit.AUTO;

    protected ReportParameters() {}
}
