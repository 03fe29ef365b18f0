package org.terrace.nodes.data.folder;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.step.PortKind;

/** The files that a model folder can hold. */
public enum ModelFile {
    WORKFLOW("workflow.knwf"),
    DESCRIPTION("model.properties"),
    UNITS("units.csv"),
    TERRITORIES("territories.csv"),
    OUTLINES("territories.geojson"),
    TARIFF("tariff.csv"),
    WORKBOOK("tariff.xlsx"),
    REPORT("report.html"),
    ADJACENCY("adjacency.csv", PortKind.ADJACENCY),
    LINKS("links.csv", PortKind.LINKS),
    UNMATCHED("unmatched.csv", PortKind.UNMATCHED),
    SPATIAL_FIT("spatial_fit.csv", PortKind.SPATIAL_FIT),
    SMOOTHING_CURVE("smoothing_curve.csv", PortKind.SMOOTHING_CURVE),
    COUNT_CURVE("territory_count.csv", PortKind.COUNT_CURVE),
    COMPARISON("comparison.csv", PortKind.COMPARISON),
    AUTOCORRELATION("autocorrelation.csv", PortKind.AUTOCORRELATION),
    IMPACT("impact.csv", PortKind.IMPACT_SUMMARY),
    IMPACT_DISTRIBUTION("impact_distribution.csv", PortKind.IMPACT_DISTRIBUTION),
    IMPACT_MOVERS("impact_movers.csv", PortKind.IMPACT_MOVERS),
    UNMATCHED_CLAIMS("unmatched_claims.csv", PortKind.UNMATCHED_CLAIMS),
    VALIDATION("validation.csv", PortKind.VALIDATION),
    DOUBLE_LIFT("double_lift.csv", PortKind.DOUBLE_LIFT),
    PERIODS("periods.csv", PortKind.PERIODS),
    LOSSES("losses.csv", PortKind.LOSSES);

    /** The columns of {@link #UNITS}, as far as the units have them. */
    public static final List<String> UNIT_COLUMNS = List.of(
            SharedColumns.UNIT,
            SharedColumns.EXPOSURE,
            SharedColumns.CLAIMS,
            SharedColumns.CREDIBILITY,
            SharedColumns.RELATIVITY,
            SharedColumns.SMOOTHED,
            SharedColumns.TERRITORY,
            SharedColumns.PLACE);

    /** The columns of {@link #TERRITORIES}. */
    public static final List<String> TERRITORY_COLUMNS = List.of(
            SharedColumns.TERRITORY,
            "units",
            "parts",
            SharedColumns.EXPOSURE,
            SharedColumns.CLAIMS,
            SharedColumns.RELATIVITY,
            SharedColumns.POLSBY_POPPER);

    private final String fileName;
    private final @Nullable PortKind table;

    ModelFile(String fileName) {
        this(fileName, null);
    }

    ModelFile(String fileName, @Nullable PortKind table) {
        this.fileName = fileName;
        this.table = table;
    }

    public String fileName() {
        return fileName;
    }

    /** Returns the table of evidence that the file holds as it is. */
    public Optional<PortKind> table() {
        return Optional.ofNullable(table);
    }
}
