package org.terrace.engine.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.limits.RelativityLimits;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.SurfaceErrors;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;

/**
 * Makes the final tariff of any zoning of one portfolio. Its total is that of the claims, and its territories' relativities
 * average 1, or are 1 in a base territory.
 */
public final class Pricer {
    private final Table policies;
    private final ModelPlan plan;
    private final Placement placement;
    private final Totals whole;
    private final boolean isOfFirstFormat;

    /**
     * What a tariff that is to be filed has beside its prices.
     *
     * @param adjacency the units' neighbours, which a limit on jumps and the Spatial GLM's intervals need
     * @param fit the Spatial GLM's Fit table
     */
    public record Filing(
            BaseTerritory base,
            @Nullable RelativityLimits limits,
            @Nullable Adjacency adjacency,
            @Nullable Table fit) {
        Optional<SurfaceErrors> errorsOf(Table units, Response response) {
            return adjacency == null || fit == null
                    ? Optional.empty()
                    : SurfaceErrors.read(fit, units, adjacency, response);
        }
    }

    /** A node of the first format leaves a refit unbalanced, and a surface on its own scale, unless it is asked for more. */
    public Pricer(Table policies, ModelPlan plan, Placement placement, boolean isOfFirstFormat) {
        this.policies = policies;
        this.plan = plan;
        this.placement = placement;
        this.isOfFirstFormat = isOfFirstFormat && plan.perils().isEmpty();
        whole = Totals.of(new PlacedPolicies(policies, placement), plan.whole().response());
    }

    /** Tells whether a refit, or the tariff with no geography, is just the GLM's own fit. */
    public boolean takesTheGlmAsItIs() {
        return isOfFirstFormat || plan.whole().isPoisson();
    }

    /** Returns the tariff with no territories, against which those with some are measured. */
    public Tariff withoutGeography(Monitor monitor) {
        if (takesTheGlmAsItIs()) {
            return Glm.fit(policies, plan.whole(), monitor.stage(0, 0.9)).tariff(Glm.CONFIDENCE, monitor.stage(0.9, 1));
        }
        // No column has an empty name.
        Zones everywhere = new Zones("", new int[placement.unitCount()], List.of("1"));
        Tariff tariff = price(everywhere, Surfaces.flat(placement.unitCount()), false, null, monitor);
        return tariff.withRows(
                tariff.rows().stream().filter(row -> !row.key().isLevelOf("")).toList());
    }

    /** Prices the territories by a refit, or else at their means of the surface. With no filing, only the prices are made. */
    public Tariff price(Zones zones, Surfaces surfaces, boolean isRefitted, @Nullable Filing filing, Monitor monitor) {
        RelativityLimits limits = filing == null ? null : filing.limits();
        Experience totals = whole.units().sum(zones.ofUnit(), zones.count());
        int chosen = filing == null
                ? BaseTerritory.NONE
                : filing.base().positionIn(zones, placement.units(), totals.exposure());
        if (isOfFirstFormat && limits == null && chosen == BaseTerritory.NONE) {
            TerritoryPricing pricing = new TerritoryPricing(
                    policies, plan.whole(), placement, zones.factor(), zones.asFactor(), surfaces.values());
            return isRefitted ? pricing.refitted(monitor) : pricing.fromSurface(monitor);
        }
        // A tariff with one territory prices no geography, so its factors are best fitted with none.
        Drafter drafter = new Drafter(
                new PlacedPolicies(policies, placement),
                plan,
                whole,
                zones,
                zones.count() == 1 ? Surfaces.flat(placement.unitCount()) : surfaces);
        if (isRefitted && chosen == BaseTerritory.NONE && !plan.perils().isEmpty()) {
            chosen = BaseTerritory.largest(totals.exposure());
        }
        List<Draft> drafts = isRefitted
                ? drafter.refitted(chosen, monitor)
                : drafter.fromSurface(
                        reference(chosen, totals),
                        filing == null ? null : response -> filing.errorsOf(surfaces.parts(), response),
                        monitor);
        int base = isRefitted && chosen == BaseTerritory.NONE ? ownBase(drafts.get(0)) : chosen;
        drafts = drafts.stream().map(draft -> measured(draft, base, totals)).toList();
        double[] shares = shares(drafts, totals.weight());
        if (filing != null && limits != null) {
            drafts = limited(
                    drafts, shares, totals.weight(), base, neighbours(zones, filing), limits, monitor.stage(1, 1));
        }
        boolean isBalanced = isRefitted && limits == null && takesTheGlmAsItIs();
        List<Tariff> tariffs = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            Tariff tariff = (isBalanced ? drafts.get(i) : drafts.get(i).balanced()).tariff();
            tariffs.add(
                    plan.perils().isEmpty()
                            ? tariff
                            : PerilProduct.marked(tariff, plan.perils().get(i).name(), shares[i]));
        }
        return Tariff.sumOf(tariffs);
    }

    private static double[] reference(int base, Experience totals) {
        return base == BaseTerritory.NONE
                ? totals.weight()
                : IntStream.range(0, totals.size())
                        .mapToDouble(territory -> territory == base ? 1 : 0)
                        .toArray();
    }

    private static int ownBase(Draft refit) {
        return IntStream.range(0, refit.territories().size())
                .filter(territory -> refit.territories().get(territory).status() == TariffRow.Status.BASE)
                .findFirst()
                .orElseThrow();
    }

    private static Draft measured(Draft draft, int base, Experience totals) {
        return draft.measuredAgainst(new Mean().evaluate(draft.relativities(), reference(base, totals)))
                .changing((territory, row) ->
                        base == BaseTerritory.NONE || (territory == base) == (row.status() == TariffRow.Status.BASE)
                                ? row
                                : row.with(territory == base ? TariffRow.Status.BASE : TariffRow.Status.GIVEN));
    }

    /** Returns each peril's share of the premium where its relativity is 1. */
    private static double[] shares(List<Draft> drafts, double[] weights) {
        return MathArrays.normalizeArray(
                drafts.stream()
                        .mapToDouble(draft -> draft.cost() / new Mean().evaluate(draft.relativities(), weights))
                        .toArray(),
                1);
    }

    private static Adjacency neighbours(Zones zones, Filing filing) {
        Adjacency units = filing.adjacency();
        return units == null ? Adjacency.of(zones.count(), new int[0], new int[0]) : units.between(zones.ofUnit());
    }

    /** The limits are on the relativities for all perils, and each peril's move by the same factor. */
    private static List<Draft> limited(
            List<Draft> drafts,
            double[] shares,
            double[] weights,
            int base,
            Adjacency neighbours,
            RelativityLimits limits,
            Monitor monitor) {
        double[] indicated = new double[weights.length];
        for (int peril = 0; peril < shares.length; peril++) {
            indicated = MathArrays.ebeAdd(
                    indicated, MathArrays.scale(shares[peril], drafts.get(peril).relativities()));
        }
        if (!(StatUtils.min(indicated) > 0)) {
            throw new InputException(
                    "A territory has no claims, so its relativity is 0 and cannot be limited. Ask for fewer territories.");
        }
        double[] factors = MathArrays.ebeDivide(limits.apply(indicated, weights, neighbours, base, monitor), indicated);
        return drafts.stream()
                .map(draft -> draft.changing((territory, row) -> row.limitedBy(factors[territory])))
                .toList();
    }
}
