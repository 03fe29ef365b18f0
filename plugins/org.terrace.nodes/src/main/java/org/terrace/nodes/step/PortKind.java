package org.terrace.nodes.step;

import java.util.EnumSet;
import java.util.Set;

/** What the table at a port is. Code goes by this, and never by a port's name. */
public enum PortKind {
    POLICIES,
    CONTROL,
    UNMATCHED,
    /** One row for each claim. */
    CLAIMS,
    /** The claims that belong to no policy. */
    UNMATCHED_CLAIMS,
    UNITS,
    ADJACENCY,
    LINKS,
    TARIFF,
    /** The dissolved outlines of territories. */
    TERRITORIES,
    /** The levels of a factor, each with its group. */
    LEVELS,
    /** One row for each band, class, cluster or segment. */
    GROUPS,
    MERGES,
    DRAWS,
    PARAMETERS,
    FIT,
    SPATIAL_FIT,
    /** A fit against the number of territories, as the report charts it. */
    COUNT_CURVE,
    SMOOTHING_CURVE,
    COMPARISON,
    LIFT,
    LORENZ,
    AUTOCORRELATION,
    IMPACT_SUMMARY,
    IMPACT_DISTRIBUTION,
    IMPACT_MOVERS,
    VALIDATION,
    TERRITORY_EVIDENCE,
    DOUBLE_LIFT,
    PERIODS,
    LOSSES,

    /** Anderson's credibility against weight. */
    CREDIBILITY_CURVE,

    /** Jennings's within-variance percentage against the number of territories. */
    VARIANCE_CURVE,
    DECILES,

    /** Any other result, which no node looks for. */
    FIGURES,
    /** Any tables that a report can use. The user adds such an input as often as it is needed. */
    EVIDENCE,
    /** An input that takes any table. */
    TABLE,
    IMAGE;

    private static final Set<PortKind> SIDE_TABLES = EnumSet.of(
            CONTROL,
            UNMATCHED,
            UNMATCHED_CLAIMS,
            ADJACENCY,
            LINKS,
            SPATIAL_FIT,
            COUNT_CURVE,
            SMOOTHING_CURVE,
            COMPARISON,
            LIFT,
            LORENZ,
            AUTOCORRELATION,
            IMPACT_SUMMARY,
            IMPACT_DISTRIBUTION,
            IMPACT_MOVERS,
            VALIDATION,
            TERRITORY_EVIDENCE,
            DOUBLE_LIFT,
            PERIODS,
            LOSSES,
            MERGES,
            CREDIBILITY_CURVE,
            VARIANCE_CURVE,
            DECILES);

    /** Tells whether the rows are policies, or tariff cells that stand for them. */
    public boolean holdsPolicies() {
        return this == POLICIES || this == CONTROL || this == UNMATCHED;
    }

    /** Tells whether a report takes such a table from any node that leads to it, with no wire of its own. */
    public boolean isSideTable() {
        return SIDE_TABLES.contains(this);
    }
}
