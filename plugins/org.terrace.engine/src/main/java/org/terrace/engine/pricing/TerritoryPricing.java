package org.terrace.engine.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffKey;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.tariff.Unseen;

/**
 * A tariff with a relativity for every territory on the map, whether or not it has policies.
 *
 * @param factor the name of the territories' factor in the tariff
 * @param territories each unit's territory
 * @param surface each unit's relativity before it was put into a territory, above 0
 */
public record TerritoryPricing(
        Table policies, Model model, Placement placement, String factor, Factor territories, double[] surface) {
    public TerritoryPricing {
        requirePositive(placement, surface);
    }

    static void requirePositive(Placement placement, double[] surface) {
        for (int unit = 0; unit < surface.length; unit++) {
            if (!(surface[unit] > 0 && Double.isFinite(surface[unit]))) {
                throw new InputException("Unit "
                        + Phrases.quote(placement.units().codes().get(unit)) + " has the value "
                        + Phrases.amount(surface[unit])
                        + ", but a relativity must be above 0. "
                        + (surface[unit] == 0
                                ? "Units with no claims get 0 when they are believed in full: use fewer terms, or more data."
                                : "Choose a column of relativities as " + SettingMention.of("valueColumn") + "."));
            }
        }
    }

    /**
     * Refits the GLM with the territory as a factor. A territory with no claims has no estimate, and is priced at its
     * mean surface, on the scale of the others.
     */
    public Tariff refitted(Monitor monitor) {
        return refitted(-1, monitor);
    }

    /** Takes the code of the territory that the others are measured against, or −1 for the largest. */
    Tariff refitted(int base, Monitor monitor) {
        Experience rows = Glm.rowsWithClaims(policies, model.response(), monitor);
        int[] territoryOfRow = Arrays.stream(placement.unitOfRow())
                .map(unit -> territories.codes()[unit])
                .toArray();
        Experience totals = rows.sum(territoryOfRow, count());
        IntPredicate estimable = territory -> totals.total()[territory] > 0;
        // At the maximum of the likelihood such rows inform no other estimate, so they sit in any level with no weight.
        int anyEstimable =
                IntStream.range(0, count()).filter(estimable).findFirst().orElseThrow();
        Experience informative = rows.without(row -> !estimable.test(territoryOfRow[row]));
        Arrays.setAll(territoryOfRow, row -> estimable.test(territoryOfRow[row]) ? territoryOfRow[row] : anyEstimable);
        Table zoned = policies.with(TextColumn.ofCodes(factor, territoryOfRow, territories.levels()));
        Model whole = model.with(new Terms.Categorical(factor));
        if (base >= 0 && estimable.test(base)) {
            whole = whole.with(whole.terms().withBase(factor, name(base)));
        }
        Tariff fitted = fit(
                        TariffCells.fold(zoned, informative, whole.terms(), monitor.stage(0, 0.3)),
                        whole,
                        informative,
                        monitor.stage(0.3, 0.9))
                .tariff(Glm.CONFIDENCE, monitor.stage(0.9, 1));

        Map<String, TariffRow> estimates = fitted.rows().stream()
                .filter(this::isTerritory)
                .collect(Collectors.toMap(row -> row.key().level(), row -> row));
        double[] means = means(placement.sum(rows).weight());
        double scale = IntStream.range(0, count())
                        .filter(estimable)
                        .mapToDouble(t -> totals.weight()[t]
                                * Objects.requireNonNull(estimates.get(name(t))).relativity())
                        .sum()
                / IntStream.range(0, count())
                        .filter(estimable)
                        .mapToDouble(t -> totals.weight()[t] * means[t])
                        .sum();
        List<String> borrowed =
                onMap().filter(estimable.negate()).mapToObj(this::name).toList();
        if (!borrowed.isEmpty()) {
            monitor.warn(
                    "No claims to refit " + Phrases.count(borrowed.size(), "territory", "territories") + " on: "
                            + Phrases.examples(borrowed)
                            + ". Each is priced at the mean value of its units. Set a minimum exposure, or ask for fewer territories.");
        }
        List<TariffRow> priced = onMap().mapToObj(t -> {
                    TariffRow estimate = estimates.get(name(t));
                    return estimate == null
                            ? given(t, scale * means[t], totals)
                            : new TariffRow(
                                    estimate.key(),
                                    estimate.relativity(),
                                    estimate.status(),
                                    estimate.estimate(),
                                    TariffRow.Volume.of(totals, t));
                })
                .toList();
        return new Tariff(
                        fitted.target(),
                        fitted.family(),
                        fitted.rows().stream().filter(row -> !isTerritory(row)).toList())
                .with(priced);
    }

    /**
     * Fits the rating factors given the surface, prices each territory at the mean of the surface over its expected
     * claims, and scales those means so that the tariff's total is the actual one.
     */
    public Tariff fromSurface(Monitor monitor) {
        GivenSurface fit = givenSurface(monitor);
        double[] means = means(fit.expected());
        double balance = Arrays.stream(fit.units().total()).sum()
                / IntStream.range(0, surface.length)
                        .mapToDouble(
                                unit -> fit.expected()[unit] * means[territories.codes()[unit]])
                        .sum();
        Experience totals = fit.units().sum(territories.codes(), count());
        return fit.factors()
                .with(onMap().mapToObj(t -> given(t, balance * means[t], totals))
                        .toList());
    }

    /**
     * The rating factors, fitted with the surface as known.
     *
     * @param units the rows summed by unit
     * @param expected what the factors alone expect of each unit
     * @param information the precision of each unit's own log ratio, times the dispersion
     */
    record GivenSurface(Tariff factors, Experience units, double[] expected, double[] information, double dispersion) {}

    GivenSurface givenSurface(Monitor monitor) {
        Experience rows = Glm.rowsWithClaims(policies, model.response(), monitor);
        double power = ((PowerFamily) model.family()).power();
        Experience standardised = rows.standardised(surface, placement.unitOfRow(), power);
        TariffCells cells = TariffCells.fold(policies, standardised, model.terms(), monitor.stage(0, 0.3));
        Glm glm = fit(cells, model, standardised, monitor.stage(0.3, 0.7));
        Tariff factors = glm.tariff(Glm.CONFIDENCE, monitor.stage(0.7, 0.8));
        double[] rates = factors.rates(
                cells.table(), Unseen.BASE_LEVEL, monitor.stage(0.8, 1).withoutWarnings());
        double[] powers =
                Arrays.stream(rates).map(rate -> Math.pow(rate, 2 - power)).toArray();
        double[] expected = new double[surface.length];
        double[] information = new double[surface.length];
        for (int row = 0; row < rows.size(); row++) {
            int cell = cells.cellOfRow()[row];
            expected[placement.unitOfRow()[row]] += rates[cell] * rows.weight()[row];
            information[placement.unitOfRow()[row]] +=
                    powers[cell] * standardised.weight()[row];
        }
        return new GivenSurface(factors, placement.sum(rows), expected, information, glm.dispersion());
    }

    private static Glm fit(TariffCells cells, Model model, Experience rows, Monitor monitor) {
        return Glm.fit(cells, model, new Likelihood(model.family(), rows), monitor)
                .checkDispersion(monitor);
    }

    /** Returns each territory's weighted mean of the surface, or the plain mean where it has no weight. */
    private double[] means(double[] unitWeights) {
        return Experience.sum(
                Zones.parts(territories.codes(), count(), unitWeights, surface), territories.codes(), count());
    }

    private TariffRow given(int territory, double relativity, Experience totals) {
        return TariffRow.given(
                TariffKey.of(TariffKey.Kind.LEVEL, factor, name(territory)),
                relativity,
                TariffRow.Volume.of(totals, territory));
    }

    private boolean isTerritory(TariffRow row) {
        return row.key().kind() == TariffKey.Kind.LEVEL && row.key().factor().equals(factor);
    }

    private IntStream onMap() {
        return Arrays.stream(territories.codes())
                .distinct()
                .boxed()
                .sorted(Comparator.comparing(this::name, NaturalOrder::compare))
                .mapToInt(Integer::intValue);
    }

    private String name(int territory) {
        return territories.levels().get(territory);
    }

    private int count() {
        return territories.levels().size();
    }
}
