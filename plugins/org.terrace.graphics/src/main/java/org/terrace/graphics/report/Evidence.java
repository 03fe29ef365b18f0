package org.terrace.graphics.report;

import java.util.function.Predicate;
import org.terrace.engine.clustering.Dendrogram;
import org.terrace.engine.evaluation.Autocorrelation;
import org.terrace.engine.evaluation.TerritoryComparison;
import org.terrace.engine.evaluation.ValidationTables;
import org.terrace.engine.kmeans.KMeansZoning;
import org.terrace.engine.revision.RateImpact;
import org.terrace.engine.smoothing.SmoothingRule;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.Schema;
import org.terrace.engine.validation.DoubleLift;
import org.terrace.engine.validation.LossEvidence;
import org.terrace.engine.validation.PeriodStability;
import org.terrace.engine.validation.TerritoryEvidence;
import org.terrace.engine.validation.Verdict;
import org.terrace.graphics.chart.CountCharts;

/** The tables that a report can do without. */
public enum Evidence {
    COMPARISON,
    LIFT,
    LORENZ,
    CURVE,
    AUTOCORRELATION,
    IMPACT_SUMMARY,
    IMPACT_DISTRIBUTION,
    IMPACT_MOVERS,
    VALIDATION,
    TERRITORIES,
    DOUBLE_LIFT,
    PERIODS,
    LOSSES,
    SPATIAL_FIT,
    MERGES,
    CREDIBILITY_CURVE,
    VARIANCE_CURVE,
    DECILES;

    /** Tells whether a table has the columns that the report needs of this kind. */
    public boolean isIn(Schema schema) {
        Predicate<Schema> has = needed -> schema.names().containsAll(needed.names());
        return switch (this) {
            case COMPARISON -> has.test(TerritoryComparison.FIRST_COMPARISON);
            case LIFT -> has.test(TerritoryComparison.LIFT);
            case LORENZ -> has.test(TerritoryComparison.LORENZ);
            case CURVE -> CountCharts.canDraw(schema);
            case AUTOCORRELATION -> has.test(Autocorrelation.SCHEMA);
            case IMPACT_SUMMARY -> has.test(RateImpact.SUMMARY);
            case IMPACT_DISTRIBUTION -> has.test(RateImpact.DISTRIBUTION);
            case IMPACT_MOVERS -> has.test(RateImpact.MOVERS);
            case VALIDATION -> has.test(Verdict.SCHEMA);
            case TERRITORIES -> has.test(TerritoryEvidence.SCHEMA);
            case DOUBLE_LIFT -> has.test(DoubleLift.SCHEMA);
            case PERIODS -> has.test(PeriodStability.SCHEMA);
            case SPATIAL_FIT -> has.test(SpatialGlm.FIRST_SUMMARY);
            case LOSSES -> has.test(LossEvidence.SCHEMA);
            case MERGES -> has.test(Dendrogram.SCHEMA);
            // A table of units may have both of the curve's columns.
            case CREDIBILITY_CURVE -> schema.names().equals(SmoothingRule.CURVE.names());
            case VARIANCE_CURVE -> has.test(KMeansZoning.CURVE);
            case DECILES -> has.test(ValidationTables.DECILES);
        };
    }
}
